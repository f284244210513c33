import assert from 'node:assert/strict';
import { test } from 'node:test';
import { idMatcher } from '../../support/check/glob';

const ID = 'v1.1/http-provider/rule-integer/numeric-string';
const ODD = 'v2/http-consumer/spec-case/body/a (b) [c] +d!';

const ROWS: [string, string, boolean][] = [
  [ID, ID, true],
  ['v1.1/http-provider/rule-integer', ID, false],
  ['*/*/rule-integer/*', ID, true],
  ['*/rule-integer/*', ID, false],
  ['v1.1/*', ID, false],
  ['*', ID, false],
  ['**', ID, true],
  ['v1.1/**', ID, true],
  ['v1/**', ID, false],
  ['v1.1/**', 'v1x1/a/b/c', false],
  ['**/rule-*/*', ID, true],
  ['**integer**', ID, true],
  ['**integer', ID, false],
  ['v1.1/http**', ID, true],
  ['*integer*', ID, false],
  ['{v1,v1.1}/http-*/**', ID, true],
  ['v?/**', ID, false],
  ['!v2/**', ID, false],
  ['{v1/**', ID, false],
  ['', ID, false],
  [ODD, ODD, true],
  ['**/a (b) [c] +d!', ODD, true],
  ['**/a (b) [c] +d!', 'v2/http-consumer/spec-case/body/a b c d!', false],
  ['*/*/*/*', ODD, false],
];

test('a glob matches whole ids, by segment', () => {
  for (const [glob, id, expected] of ROWS) assert.equal(idMatcher([glob])(id), expected, `${glob} on ${id}`);
});

test('any of several globs may match, and none matches nothing', () => {
  assert.equal(idMatcher(['v2/**', '*/*/*/numeric-string'])(ID), true);
  assert.equal(idMatcher([])(ID), false);
});
