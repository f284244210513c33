@from:v3 @ref:v1/request-body
Feature: Twelve checks for a broken driver

  @id:number @must @http-provider
  Scenario Outline: A number: <case>
    Given the contract expects
      | content type     | body    |
      | application/json | JSON: 1 |
    When it receives
      | content type     | body   |
      | application/json | <body> |
    Then it is <verdict>

    Examples:
      | case     | body     | verdict  |
      | same     | JSON: 1  | accepted |
      | other-2  | JSON: 2  | rejected |
      | other-3  | JSON: 3  | rejected |
      | other-4  | JSON: 4  | rejected |
      | other-5  | JSON: 5  | rejected |
      | other-6  | JSON: 6  | rejected |
      | other-7  | JSON: 7  | rejected |
      | other-8  | JSON: 8  | rejected |
      | other-9  | JSON: 9  | rejected |
      | other-10 | JSON: 10 | rejected |
      | other-11 | JSON: 11 | rejected |
      | other-12 | JSON: 12 | rejected |
