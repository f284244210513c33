import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exceptionIn, explanationOf } from '../../../support/results/causes/explanation';
import { traceback } from './samples';

test('an exception is found with the function that raised it, as each language prints it', () => {
  const rows: [output: string, name: string, raisedIn: string | undefined, message: RegExp][] = [
    [
      traceback('Expecting value: line 1 column 1 (char 0)'),
      'JSONDecodeError',
      'check_response',
      /^Expecting value/,
    ],
    [
      'busy\njava.lang.NullPointerException: no body\n\tat a.b.Matcher.compareBody(Matcher.kt:7)',
      'NullPointerException',
      'compareBody',
      /^no body$/,
    ],
    [
      'TypeError: x is not iterable\n    at Object.readRules (/app/rules.js:3:9)',
      'TypeError',
      'readRules',
      /not iterable/,
    ],
    ['Error: boom\n    at load (/app/a.js:1:1)', 'Error', 'load', /boom/],
    [
      "/app/term.rb:9:in `initialize': undefined method `size' for true (NoMethodError)",
      'NoMethodError',
      'initialize',
      /^undefined method `size' for true$/,
    ],
    [
      '  Failure/Error: replay\n\n  Net::ReadError:\n    end of file',
      'ReadError',
      undefined,
      /^end of file$/,
    ],
    [
      "thread 'main' panicked at src/json.rs:12:5:\nindex out of bounds",
      'panic',
      'json.rs',
      /^index out of bounds$/,
    ],
    ['panic: runtime error: nil map', 'panic', undefined, /nil map/],
    ['Unhandled exception. System.FormatException: bad date', 'FormatException', undefined, /^bad date$/],
    ['\u001b[31mValueError: red\u001b[0m', 'ValueError', undefined, /^red$/],
  ];
  for (const [output, name, raisedIn, message] of rows) {
    const found = exceptionIn(output);
    assert.deepEqual([found?.name, found?.raisedIn], [name, raisedIn], output);
    assert.match(found!.message, message);
  }
});

test('the report of an ordinary mismatch is no exception', () => {
  for (const output of [
    'java.lang.AssertionError: expected 1\n\tat a.B.c(B.java:1)',
    'Failure/Error: expect(body).to match_term',
    'Error: Test failed for the following reasons:',
    'HTTP 500 Internal Server Error',
    'RSpec::Expectations::ExpectationNotMetError: no',
  ]) {
    assert.equal(exceptionIn(output), undefined, output);
  }
});

test('a bare verdict gets the line that explains it, and a reason of its own needs none', () => {
  const noisy =
    'Verifying a pact\n  has a matching body (FAILED)\n  Expected 4 but got 5 at $.high\n1 failure';
  assert.equal(explanationOf({ got: 'rejected', output: noisy }), 'Expected 4 but got 5 at $.high');
  assert.equal(explanationOf({ got: 'rejected', output: 'starting\nno luck' }), 'no luck');
  assert.match(
    explanationOf({ got: 'rejected', output: traceback('Extra data') })!,
    /JSONDecodeError: Extra data$/,
  );
  assert.equal(explanationOf({ got: 'rejected: 4 is not 5', output: noisy }), undefined);
  assert.equal(explanationOf({ got: 'accepted', falsePass: true, output: traceback('x') }), undefined);
});
