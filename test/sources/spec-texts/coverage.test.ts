import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadChecks } from '../../../support/commands/sources';
import { COVERAGE_PAGE, coveragePage } from '../../../support/formats/coverage';
import { SPECS, type Spec } from '../../../support/pact/spec';
import { coverageOf, type Citing } from '../../../support/sources/spec-texts/coverage';
import { anchorOf } from '../../../support/sources/spec-texts/section';
import { TEXTS } from '../../../support/sources/spec-texts/texts';
import { compile, feature, PLAYED, TAGS } from '../features/compile';

const check = (spec: Spec, refs: string[], level: Citing['level'] = 'must', scenario = 'sample'): Citing => ({
  id: `${spec}/http-consumer/${scenario}/default`,
  spec,
  level,
  refs,
});

const countsFor = (citing: Citing) =>
  coverageOf([citing]).flatMap(({ spec, anchor, checks }) => checks.map(() => `${spec}/${anchor}`));

const rowOf = (page: string, text: string, anchor: string) =>
  page
    .split(`## ${text}\n`)[1]
    ?.split('\n')
    .find((line) => line.includes(`#${anchor}) |`));

const problemsWith = (ref: string) => compile(feature(PLAYED, TAGS.replace('v1/request-body', ref))).problems;

test('an anchor is made as GitHub makes it', () => {
  assert.deepEqual(
    ['Version 4.0 (V4)', 'Synchronous/HTTP', 'Body is present, but empty', 'Content-Type header'].map(
      anchorOf,
    ),
    ['version-40-v4', 'synchronoushttp', 'body-is-present-but-empty', 'content-type-header'],
  );
});

test('anchors are unique in a text, and a section repeats only testable ones of earlier texts', () => {
  const earlier = new Set<string>();
  for (const spec of SPECS) {
    const sections = TEXTS[spec];
    assert.equal(new Set(sections.map(({ anchor }) => anchor)).size, sections.length);
    for (const ref of sections.flatMap(({ repeats }) => repeats)) assert.ok(earlier.has(ref), ref);
    for (const { anchor, untestable } of sections) if (!untestable) earlier.add(`${spec}/${anchor}`);
  }
});

test('a check counts for what it cites, and for the repeat in the text of its own version', () => {
  assert.deepEqual(countsFor(check('v1', ['v1/request-path'])), ['v1/request-path']);
  assert.deepEqual(countsFor(check('v2', ['v1/request-path'])), ['v1/request-path', 'v2/request-path']);
  assert.deepEqual(countsFor(check('v4', ['v2/supported-matchers'])), [
    'v2/supported-matchers',
    'v4/supported-matching-rules',
  ]);
});

test('a section with the same heading and other content is no repeat', () => {
  assert.deepEqual(countsFor(check('v4', ['v3/matching-rules'])), ['v3/matching-rules']);
});

test('a check counts once for a section, and not at all for other grounds', () => {
  assert.deepEqual(countsFor(check('v1.1', ['v1/request-path', 'v1.1/request-path'])), [
    'v1/request-path',
    'v1.1/request-path',
  ]);
  assert.deepEqual(countsFor(check('v2', ['cases/v2/request/path', 'rfc9110/5.3'])), []);
});

test('the page counts by level, names each scenario once, and shows the gaps', () => {
  const refs = ['v4/comments'];
  const page = coveragePage([
    check('v4', refs, 'must', 'tide'),
    check('v4', refs, 'must', 'berth'),
    check('v4', refs, 'open', 'tide'),
  ]);
  assert.match(rowOf(page, 'V4', 'comments') ?? '', /\| 2 \| {2}\| 1 \| `berth`, `tide` \|$/);
  assert.match(rowOf(page, 'V4', 'bodies') ?? '', /No check/);
  assert.match(rowOf(page, 'V4', 'json-schema') ?? '', /Nothing to test: a link/);
  const summary = page.split('\n').find((line) => line.startsWith('| V4 |')) ?? '';
  assert.match(summary, /^\| V4 \| 25 \| 23 \| 1 \| .*\[Bodies\]/);
  assert.doesNotMatch(summary, /Comments|JSON Schema/);
});

test('lint refuses an anchor that is no heading of that text', () => {
  assert.deepEqual(problemsWith('v3/supported-matchers'), []);
  assert.deepEqual(problemsWith('v4/supported-matchers'), [
    'a.feature:2: @ref:v4/supported-matchers names no heading of the V4 text. Did you mean "supported-matching-rules"?',
  ]);
  assert.match(problemsWith('v2/reqest-path')[0] ?? '', /Did you mean "request-path"/);
  assert.match(problemsWith('v3/zzz')[0] ?? '', /coverage\.md lists them/);
});

test('docs/coverage.md is up to date', async () => {
  const written = readFileSync(COVERAGE_PAGE, 'utf8').replaceAll('\r\n', '\n');
  const current = coveragePage(await loadChecks({}));
  assert.ok(written === current, 'docs/coverage.md is out of date. Rewrite it: npm run coverage');
});
