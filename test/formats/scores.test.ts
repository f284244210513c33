import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createColors } from 'picocolors';
import { renderBadges } from '../../support/formats/badges';
import { renderDiff, renderDiffMarkdown } from '../../support/formats/diff';
import { renderJUnit } from '../../support/formats/junit';
import { renderMarkdown } from '../../support/formats/markdown';
import { renderMatrixMarkdown, renderMatrixTable } from '../../support/formats/matrix';
import { runSummary } from '../../support/formats/summary/run';
import { renderTerminal } from '../../support/formats/terminal';
import { renderReportPage } from '../../support/formats/web/report-page';
import { diffReports } from '../../support/results/diff';
import { buildMatrix } from '../../support/results/matrix/build';
import { check, judged, reportOf } from '../results/fixtures';

const PLAIN = createColors(false);
const CHECKS = [
  check('v3/http-provider/a/1', 'passed'),
  check('v3/http-provider/a/2', 'passed'),
  check('v3/http-provider/b/1', 'passed'),
  check('v3/http-provider/c/1', 'failed'),
  check('v3/http-provider/d/1', 'unsupported'),
  check('v4/http-provider/a/1', 'unsupported'),
];
const REPORT = judged(reportOf(CHECKS));
const labelOf = (badge?: string) => /aria-label="(.*?)"/.exec(badge!)![1];

test('every format shows met, failed and unsupported apart, and no 0% for a version that is not claimed', () => {
  const difference = diffReports(REPORT, REPORT);
  const matrix = buildMatrix([{ path: 'a.json', report: REPORT }]);
  const inWords = /50\.0% \(2 met, 1 failed, 1 unsupported\).*?\n?.*unsupported/;
  const rows: [string, RegExp][] = [
    [renderTerminal(runSummary(REPORT), PLAIN), /^v3 +50\.0% +2 +1 +1 +4\nv4 +unsupported +0 +0 +1 +1$/m],
    [renderMarkdown(runSummary(REPORT)), /\| v3 \| 50\.0% \| 2 \| 1 \| 1 \| 4 \|\n\| v4 \| unsupported /],
    [renderMatrixTable(matrix), /50\.0% 2\/1\/1 +unsupported/],
    [renderMatrixMarkdown(matrix), inWords],
    [renderDiff(difference, PLAIN), inWords],
    [renderDiffMarkdown(difference), inWords],
    [/<main>.*<\/main>/s.exec(renderReportPage(REPORT))![0], inWords],
  ];
  for (const [text, wanted] of rows) {
    assert.match(text, wanted);
    assert.doesNotMatch(text, /\b0\.0%/);
  }
  assert.deepEqual([...renderBadges(REPORT).values()].map(labelOf), [
    'pact v3: 50% (2 met, 1 failed, 1 unsupported)',
    'pact v4: unsupported',
  ]);
});

test("a user's own features never look like a score of the suite", () => {
  const report = judged(reportOf([check('v3/http-provider/a/1', 'passed', { custom: true })]));
  const badge = renderBadges(report).get('v3')!;
  assert.match(badge, /not the suite&apos;s scenarios/);
  assert.doesNotMatch(badge, /#4c1/);
  assert.match(renderBadges(reportOf(CHECKS.slice(0, 1))).get('v3')!, /#4c1/);
  const summary = runSummary(report);
  for (const text of [
    renderTerminal(summary, PLAIN),
    renderMarkdown(summary),
    renderJUnit(report),
    renderReportPage(report),
  ]) {
    assert.match(text, /own features, not the suite/);
  }
});

test('what --driver-env set is in every title', () => {
  const report = judged(reportOf(CHECKS, { driverEnv: { ENGINE: 'v2' } }));
  const summary = runSummary(report);
  const titles = [
    renderTerminal(summary, PLAIN).split('\n')[0],
    renderMarkdown(summary).split('\n')[0],
    /<testsuites .*/.exec(renderJUnit(report))![0],
    /<title>.*/.exec(renderReportPage(report))![0],
    buildMatrix([REPORT, report].map((each) => ({ path: 'a', report: each }))).columns[1]!.variant,
  ];
  for (const title of titles) assert.match(title!, /with ENGINE=v2/);
});
