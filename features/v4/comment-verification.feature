@from:v4 @http-provider @message-provider @ref:v4/comments
Feature: Comments in a verification

  Comments are for the people who read a verifier's report. They have no say in the verdict.

  @id:comment-no-effect @must
  Scenario Outline: Comments of any kind leave the verdict alone: <case>
    Given the contract expects
      | content type     | body               |
      | application/json | JSON: {"berth": 4} |
    And it has the comment "Any berth will do"
    And its comment "testname" is "moors a ferry"
    And its comment "review" is {"pending": true, "rounds": [1, 2]}
    When it receives
      | content type     | body                     |
      | application/json | JSON: {"berth": <berth>} |
    Then it is <verdict>

    Examples:
      | case  | berth | verdict  |
      | holds | 4     | accepted |
      | fails | 9     | rejected |

  @id:comment-text-shown @should @ref:upstream/V4/http_provider @ref:upstream/V4/message_provider
  Scenario: The report shows each text
    Given the contract expects
      | content type     | body               |
      | application/json | JSON: {"berth": 4} |
    And it has the comment "Berths are numbered from the sea"
    And it has the comment "Ask the harbour master first"
    When the contract is played
    Then it is accepted
    And the verifier's report shows "Berths are numbered from the sea"
    And the verifier's report shows "Ask the harbour master first"

  @id:comment-testname-shown @should @ref:upstream/V4/http_provider @ref:upstream/V4/message_provider
  Scenario: The report names the consumer's test
    Given the contract expects
      | content type     | body               |
      | application/json | JSON: {"berth": 4} |
    And its comment "testname" is "FerryTest.moorsAtNight"
    When the contract is played
    Then it is accepted
    And the verifier's report shows "FerryTest.moorsAtNight"
