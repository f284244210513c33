import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderMatrixMarkdown, renderMatrixTable } from '../../../support/formats/matrix';
import { buildMatrix } from '../../../support/results/matrix/build';
import { findingOf, isDisagreement } from '../../../support/results/matrix/disagreement';
import { labelOf } from '../../../support/results/matrix/matrix';
import { check, hostileReport, manyChecks, report } from './reports';

const matrixOf = (...reports) =>
  buildMatrix(reports.map((one, index) => ({ path: `runs/${index}/report.json`, report: one })));
const [A, B, C] = ['v3/http-provider/rule/a', 'v3/http-provider/other-rule/b', 'v4/http-provider/rule/c'];
const answering = (answer) => check(A, 'observed', { answer });

for (const [name, left, right, expected] of [
  ['a pass and a failure', check(A, 'passed'), check(A, 'failed'), true],
  ['a pass and an error', check(A, 'passed'), check(A, 'error'), true],
  ['two answers', answering('accepted'), answering('rejected'), true],
  ['an answer and a crash', answering('accepted'), check(A, 'error', { level: 'open' }), true],
  ['the same answer', answering('accepted'), answering('accepted'), false],
  ['a failure and an error', check(A, 'failed'), check(A, 'error'), false],
  ['a pass and no support', check(A, 'passed'), check(A, 'unsupported'), false],
  ['a failure and a missing check', check(A, 'failed'), check(B, 'passed'), false],
  ['an answer and a verdict', answering('accepted'), check(A, 'passed'), false],
] as const) {
  test(`${name}: ${expected ? 'a' : 'no'} disagreement`, () => {
    assert.equal(isDisagreement(matrixOf(report('x', [left]), report('y', [right])).rows[0]!), expected);
  });
}

test('reports of one implementation are told apart by version, engine, file or position', () => {
  const one = report('x@1', []);
  const other = { ...one, implementation: { ...one.implementation, engine: 'engine 2' } };
  assert.deepEqual(matrixOf(one, report('x@2', [])).columns.map(labelOf), ['x 1', 'x 2']);
  assert.deepEqual(matrixOf(one, other).columns.map(labelOf), ['x 1 (engine 1)', 'x 1 (engine 2)']);
  assert.deepEqual(matrixOf(one, one).columns.map(labelOf), ['x 1 (0/report.json)', 'x 1 (1/report.json)']);
  const source = { path: 'a.json', report: one };
  assert.deepEqual(buildMatrix([source, source]).columns.map(labelOf), ['x 1 (#1)', 'x 1 (#2)']);
});

test('leaving out a failing check gives a report no lead', () => {
  const matrix = matrixOf(
    report('whole', [check(A, 'passed'), check(B, 'failed'), check(C, 'passed')]),
    report('part', [check(A, 'passed')]),
  );
  const markdown = renderMatrixMarkdown(matrix);
  const all = '100.0% (1 met, 0 failed, 0 unsupported)';
  assert.ok(markdown.includes(`| whole 1.0.0 | ${all} | ${all} |\n| part 1.0.0 | ${all} | not run |`));
  assert.match(markdown, /own checks.*\| whole 1.0.0 \| 50.0% \(1 met, 1 failed/s);
  assert.match(renderMatrixTable(matrix), /Of 3 in all, part 1.0.0 has 1\..*leaves out 1\./s);
});

test('an unsupported check stays in the denominator', () => {
  const matrix = matrixOf(report('x', [check(A, 'passed'), check(B, 'unsupported')]));
  assert.deepEqual(matrix.versions[0]!.cells[0]!.must, { met: 1, failed: 0, unsupported: 1, total: 2 });
  assert.deepEqual(matrix.caveats, []);
});

test('a check whose level changed between suites is not scored, and the matrix says so', () => {
  const later = report('y', [check(A, 'failed', { level: 'should' })], { suite: { version: '0.2.0' } });
  const matrix = matrixOf(report('x', [check(A, 'failed')]), later);
  assert.equal(matrix.versions[0]!.cells[0]!.must.total, 0);
  assert.match(matrix.caveats.join(' '), /0.1.0, 0.2.0.*level differs between the reports for 1 check/);
});

test('reports with no check in common are not said to agree', () => {
  const { rows } = matrixOf(report('x', [check(A, 'passed')]), report('y', [check(B, 'passed')]));
  assert.match(findingOf(rows), /^Nothing to compare/);
});

test('hostile text stays text in Markdown and on the terminal', () => {
  const matrix = matrixOf(hostileReport('failed'), hostileReport('passed'));
  const markdown = renderMatrixMarkdown(matrix);
  for (const text of [markdown, renderMatrixTable(matrix)]) {
    assert.ok(!text.includes('\u001b') && !text.includes('\u202e'));
  }
  assert.doesNotMatch(markdown.replace(/`` .*? ``/g, ''), /(?<!\\)<(img|script|\/script|!--)/);
  const line = markdown.split('\n').find((text) => text.includes('**failed**'))!;
  assert.equal(line.split(/(?<!\\)\|/).length, 5);
});

test('the summary fits a comment, keeps the open questions, and counts what it leaves out', () => {
  const markdown = renderMatrixMarkdown(
    matrixOf(
      report('x', [...manyChecks(4000, 2), answering('yes')]),
      report('y', [...manyChecks(4000, 1), answering('no')]),
    ),
  );
  assert.ok(Buffer.byteLength(markdown) < 65_536);
  assert.ok(markdown.includes(`| \`${A}\` | yes | no |`));
  const omitted = Number(/And ([\d,]+) more/.exec(markdown)![1]!.replace(',', ''));
  assert.equal(markdown.match(/\| passed \|/g)!.length + omitted, 2000);
});
