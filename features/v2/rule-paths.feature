@from:v2 @http-consumer @http-provider
@ref:v2/matcher-path-expressions @ref:v3/matcher-path-expressions-in-bodies
Feature: Rule paths

  A path says which values of a body a rule is for: by key, by index, or by a star that stands for one level.
  A rule must reach those values and what they hold, and no others. Where several paths lead to one value, a
  named key or index weighs 2 and a star 1, and the path with the greatest product is used alone.

  @id:rule-path-root @must @http-consumer @http-provider @message-provider
  Scenario Outline: `$` is the whole body: <case>
    Given the contract expects
      | content type     | body              | rules                |
      | application/json | JSON: {"wind": 4} | $: {"match": "type"} |
    When it receives
      | content type     | body   |
      | application/json | <body> |
    Then it is <verdict>

    Examples:
      | case       | body                | verdict  |
      | same-type  | JSON: {"wind": 9}   | accepted |
      | other-type | JSON: {"wind": "9"} | rejected |

  @id:rule-path-index @must @http-consumer @http-provider @message-provider
  Scenario Outline: An index picks one item, counted from 0: <case>
    Given the contract expects
      | content type     | body                         | rules                        |
      | application/json | JSON: {"legs": [10, 20, 30]} | $.legs[1]: {"match": "type"} |
    When it receives
      | content type     | body   |
      | application/json | <body> |
    Then it is <verdict>

    Examples:
      | case       | body                           | verdict  |
      | that-item  | JSON: {"legs": [10, 77, 30]}   | accepted |
      | other-type | JSON: {"legs": [10, "77", 30]} | rejected |
      | next-item  | JSON: {"legs": [10, 77, 88]}   | rejected |

  @id:rule-path-star-items @must @http-consumer @http-provider @message-provider @ref:v4/matching-rules-for-collections
  Scenario Outline: `[*]` is every item, and not the array: <case>
    Given the contract expects
      | content type     | body                          | rules                                                  |
      | application/json | JSON: {"buoys": ["N1", "N2"]} | $.buoys[*]: {"match": "regex", "regex": "^[NS][0-9]$"} |
    When it receives
      | content type     | body   |
      | application/json | <body> |
    Then it is <verdict>

    Examples:
      | case          | body                          | verdict  |
      | all-match     | JSON: {"buoys": ["S5", "S6"]} | accepted |
      | last-does-not | JSON: {"buoys": ["S5", "W6"]} | rejected |

    @http-consumer @http-provider @ref:v2/request-body @ref:v2/response-body
    Examples: The length is still the example's
      | case      | body                                | verdict  |
      | one-more  | JSON: {"buoys": ["S5", "S6", "S7"]} | rejected |
      | one-fewer | JSON: {"buoys": ["S5"]}             | rejected |

  @id:rule-path-star-keys @must @http-consumer @http-provider @message-provider
  Scenario Outline: `.*` is every key of one level: <case>
    Given the contract expects
      | content type     | body                                                                 | rules                       |
      | application/json | JSON: {"fore": {"feet": 1}, "aft": {"feet": 2, "mast": {"feet": 3}}} | $.*.feet: {"match": "type"} |
    When it receives
      | content type     | body   |
      | application/json | <body> |
    Then it is <verdict>

    Examples:
      | case           | body                                                                   | verdict  |
      | each-key       | JSON: {"fore": {"feet": 7}, "aft": {"feet": 8, "mast": {"feet": 3}}}   | accepted |
      | one-wrong-type | JSON: {"fore": {"feet": 7}, "aft": {"feet": "8", "mast": {"feet": 3}}} | rejected |
      | level-below    | JSON: {"fore": {"feet": 7}, "aft": {"feet": 8, "mast": {"feet": 9}}}   | rejected |
      | key-missing    | JSON: {"aft": {"feet": 8, "mast": {"feet": 3}}}                        | rejected |

  @id:rule-path-odd-key @must @ref:cases/v2/request/body
  Scenario Outline: Brackets name a key that looks like path syntax: <case>
    Given the contract expects
      | content type     | body                    | rules                                               |
      | application/json | JSON: {"<key>": "calm"} | $['<key>']: {"match": "regex", "regex": "^[a-z]+$"} |
    When it receives
      | content type     | body                       |
      | application/json | JSON: {"<key>": "<value>"} |
    Then it is <verdict>

    @ref:issue/pact-jvm/127 @http-consumer @http-provider @message-provider
    Examples: Digits alone
      | case            | key  | value | verdict  |
      | digits          | 2024 | rough | accepted |
      | digits-no-match | 2024 | 9     | rejected |

    Examples:
      | case         | key        | value | verdict  |
      | space        | sea state  | rough | accepted |
      | brackets     | sea[0]     | rough | accepted |
      | dollar       | $sea       | rough | accepted |
      | slashes      | 02/06/2031 | rough | accepted |
      | at-and-colon | @met:sea   | rough | accepted |
      | non-ascii    | sjø        | rough | accepted |
      | named-body   | body       | rough | accepted |

  @id:rule-path-lookalike @must
  Scenario Outline: A path does not reach a key that only looks like its own: <case>
    Given the contract expects
      | content type     | body            | rules                      |
      | application/json | JSON: <example> | <place>: {"match": "type"} |
    When it receives
      | content type     | body          |
      | application/json | JSON: <value> |
    Then it is <verdict>

    Examples: Keys that hold path syntax
      | case            | place    | example                   | value                     | verdict  |
      | dotted-key      | $['a.b'] | {"a.b": 1, "a": {"b": 2}} | {"a.b": 7, "a": {"b": 2}} | accepted |
      | nested-key      | $['a.b'] | {"a.b": 1, "a": {"b": 2}} | {"a.b": 7, "a": {"b": 8}} | rejected |
      | star-key        | $['*']   | {"*": 1, "port": 2}       | {"*": 7, "port": 2}       | accepted |
      | beside-star-key | $['*']   | {"*": 1, "port": 2}       | {"*": 7, "port": 8}       | rejected |

    @http-provider
    Examples: Keys that are nearly the same
      | case              | place  | example                            | value                              | verdict  |
      | own-key           | $.port | {"port": 1, "ports": 2, "Port": 3} | {"port": 7, "ports": 2, "Port": 3} | accepted |
      | longer-key        | $.port | {"port": 1, "ports": 2, "Port": 3} | {"port": 7, "ports": 8, "Port": 3} | rejected |
      | other-letter-case | $.port | {"port": 1, "ports": 2, "Port": 3} | {"port": 7, "ports": 2, "Port": 8} | rejected |

  @id:rule-path-weight @must @http-consumer @http-provider @message-provider
  @ref:v2/matcher-selection-algorithm @ref:v3/matcher-selection-algorithm
  Scenario Outline: The weightiest path wins: <case>
    Given the contract expects
      | content type     | body                                        | rules                                                                           |
      | application/json | JSON: {"fleet": [{"flag": {"code": "GB"}}]} | <loose>: {"match": "type"}; <strict>: {"match": "regex", "regex": "^[A-Z]{2}$"} |
    When it receives
      | content type     | body                                             |
      | application/json | JSON: {"fleet": [{"flag": {"code": "<value>"}}]} |
    Then it is <verdict>

    Examples: The strict rule weighs more
      | case                       | loose             | strict               | value | verdict  |
      | child-over-parent          | $.fleet           | $.fleet[*].flag.code | NZ    | accepted |
      | child-over-parent-no-match | $.fleet           | $.fleet[*].flag.code | none  | rejected |
      | names-over-stars           | $.fleet[*].flag.* | $.fleet[0].flag.code | NZ    | accepted |
      | names-over-stars-no-match  | $.fleet[*].flag.* | $.fleet[0].flag.code | none  | rejected |

    Examples: The loose rule weighs more, so the strict one has no say
      | case               | loose                | strict               | value | verdict  |
      | key-over-star      | $.fleet[0].flag.code | $.fleet[0].flag.*    | none  | accepted |
      | index-over-star    | $.fleet[0].flag.code | $.fleet[*].flag.code | none  | accepted |
      | weight-over-length | $.fleet              | $.*[*].*.*           | none  | accepted |

  @id:rule-path-tie @should @ref:v2/matcher-selection-algorithm @ref:cases/v2/response/body
  @ref:upstream/V3/matching_rules
  Scenario Outline: A star adds no weight, yet the items' rule wins over their array's: <case>
    Given the contract expects
      | content type     | body                    | rules                                                                                        |
      | application/json | JSON: {"buoys": ["N1"]} | $.buoys: {"match": "type", "min": 1}; $.buoys[*]: {"match": "regex", "regex": "^[NS][0-9]$"} |
    When it receives
      | content type     | body   |
      | application/json | <body> |
    Then it is <verdict>

    Examples:
      | case                | body                          | verdict  |
      | all-match           | JSON: {"buoys": ["S5", "S6"]} | accepted |
      | added-item-does-not | JSON: {"buoys": ["S5", "W6"]} | rejected |

  # The spec says that rules cascade, but does not say that a regex spares the object itself.
  @id:rule-path-cascade @should @http-provider @ref:v2/matching-rules
  Scenario Outline: A regex on an object is for the values inside: <case>
    Given the contract expects
      | content type     | body                              | rules                                             |
      | application/json | JSON: {"lights": {"port": "red"}} | $.lights: {"match": "regex", "regex": "^[a-z]+$"} |
    When it receives
      | content type     | body   |
      | application/json | <body> |
    Then it is <verdict>

    Examples:
      | case     | body                                | verdict  |
      | match    | JSON: {"lights": {"port": "white"}} | accepted |
      | no-match | JSON: {"lights": {"port": "7"}}     | rejected |

  @id:rule-path-mismatch @should @ref:upstream/V3/matching_rules
  Scenario: A value that breaks a rule is named by its own path, and not by the rule's
    Given the contract expects
      | content type     | body                          | rules                                                  |
      | application/json | JSON: {"buoys": ["N1", "N2"]} | $.buoys[*]: {"match": "regex", "regex": "^[NS][0-9]$"} |
    When it receives
      | content type     | body                          |
      | application/json | JSON: {"buoys": ["S5", "W6"]} |
    Then it is rejected
    And the mismatches include
      | kind | location   |
      | body | $.buoys[1] |
