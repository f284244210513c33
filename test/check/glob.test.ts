import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import picomatch from 'picomatch';
import { idMatcher } from '../../support/check/glob';
import { globMatcher, MAX_GLOB_LENGTH } from '../../support/check/glob-matcher';
import { refusal, SEEDED } from '../base/seeded';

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
  ['v{1..3}.1/**', ID, true],
  ['v{2..4}.1/**', ID, false],
  ['*/*/*/*/**', ID, false],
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

test('globs that would make a backtracking matcher hang give their answer', () => {
  const id = `v1/${'a'.repeat(200)}`;
  for (const piece of ['**?', '**a', '{*,**}?', '{a,a,}', '{**,{*,?}}']) {
    const glob = `v1/${piece.repeat(100)}*`;
    assert.equal(idMatcher([glob])(id), true, piece);
    assert.equal(idMatcher([`${glob}/?`])(id), false, piece);
  }
  assert.equal(idMatcher([`${'{x,'.repeat(10_000)}**${'}'.repeat(10_000)}`])(id), true);
});

test('a glob past the limit is refused', () => {
  assert.throws(() => idMatcher(['?'.repeat(MAX_GLOB_LENGTH + 1)]), refusal(/limit of 65,536 characters/));
});

/** How release 0.1.0 read a glob. Baselines were written against it. */
function released(glob: string): RegExp {
  const pattern = glob
    .replace(/[()[\]|+!@^$"\\]/g, '\\$&')
    .split('/')
    .map((segment) => (segment === '**' ? segment : segment.replace(/\*{2,}/g, '{*,*/**/*}')))
    .join('/');
  return picomatch.makeRe(pattern, { dot: true, windows: false, fastpaths: false });
}

test('a glob means what it meant in release 0.1.0', () => {
  const joined = (part: fc.Arbitrary<string>, separator: string, minLength: number, maxLength: number) =>
    fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
  const plain = fc.constantFrom(
    'a',
    'b',
    'a.b',
    '-',
    '/',
    '/',
    '*',
    '*',
    '**',
    '/**/',
    '/**',
    '?',
    '{a..b}',
    '+',
  );
  const choice = (part: fc.Arbitrary<string>) =>
    joined(joined(part, '', 0, 3), ',', 2, 3).map((text) => `{${text}}`);
  const nested = choice(fc.oneof(plain, plain, choice(plain)));
  const stray = fc.constantFrom('{', '}', ',', '{a}');
  const globs = joined(
    fc.oneof({ arbitrary: plain, weight: 20 }, { arbitrary: nested, weight: 4 }, stray),
    '',
    1,
    6,
  );

  const words = ['a', 'b', 'ab', 'a.b', 'b-a'];
  const longer = (ids: string[]) => ids.flatMap((id) => words.map((word) => `${id}/${word}`));
  const ids = [...words, ...longer(words), ...longer(longer(words)), 'a/b/a/b', 'a/a/ab/b/a'];
  let matching = 0;
  const agrees = (glob: string) => {
    // Beside a range, picomatch took a dot for any character by mistake.
    fc.pre(!(glob.includes('..') && glob.includes('a.b')));
    const regex = released(glob);
    const expected = ids.filter((id) => regex.test(id));
    assert.deepEqual(ids.filter(globMatcher(glob)), expected);
    matching += Number(expected.length > 0);
  };
  fc.assert(fc.property(globs, agrees), { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) });
  assert.ok(matching > 500, 'too few of the globs match anything');
});
