import assert from 'node:assert/strict';
import { test } from 'node:test';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { createColors } from 'picocolors';
import { renderBadges } from '../../support/formats/badges';
import { renderDiff, renderDiffMarkdown } from '../../support/formats/diff';
import { renderJUnit } from '../../support/formats/junit';
import { renderMarkdown } from '../../support/formats/markdown';
import { markdownBlock, markdownCode, markdownText } from '../../support/formats/markdown-text';
import { runSummary } from '../../support/formats/summary/run';
import { renderTerminal } from '../../support/formats/terminal';
import { diffReports } from '../../support/results/diff';
import type { GatedReport } from '../../support/results/report';
import { percentOf } from '../../support/results/score';
import { baselineOf, check, group, judged, reportOf } from '../results/fixtures';

const PLAIN = createColors(false);
const terminal = (report: GatedReport) => renderTerminal(runSummary(report), PLAIN);
const markdown = (report: GatedReport) => renderMarkdown(runSummary(report));
const id = (name: string) => `v3/http-provider/rule/${name}`;
const CHECKS = [
  check(id('good'), 'passed'),
  check(id('new'), 'failed', { expected: 'rejected', got: 'accepted', falsePass: true }),
  check(id('crash'), 'error', { level: 'should', got: 'the driver exited' }),
  check(id('known'), 'failed'),
  check(id('lacking'), 'unsupported', { got: 'no XML' }),
  check(id('open'), 'observed', { answer: 'accepted' }),
];
const BASELINE = baselineOf(
  group('known-failure', [id('known'), 'typo']),
  group('unsupported', [id('lacking')]),
);
const REPORT = judged(reportOf(CHECKS), BASELINE);
const parseXml = (xml: string) =>
  new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml);

test('the summary leads with the causes, counts errors apart, and ends with the verdict', () => {
  const text = terminal(REPORT);
  assert.match(
    text,
    /^.*\n\nFalse passes.*: 1 check in 1 cause\n.*\(1 check\) +\S+rule\/new\n\nOther failures/,
  );
  assert.match(text, /^v3 +0\.0% +0 +1 +0 +1$/m);
  assert.match(text, /^v3 +1\/4 +0\/1 +1 +1 +1 +1$/m);
  assert.match(
    text,
    /rule\/new .*\n +expected: rejected\n +got: +accepted\n.*\n +rerun: .* --only \S+rule\/new$/m,
  );
  assert.doesNotMatch(text, /diff/);
  assert.match(text, /The gate is broken: 1 new failure, 1 new error, 1 stale entry\.$/);
});

test('the summary says how to make a baseline, and when one is of another suite', () => {
  assert.match(terminal(judged(reportOf(CHECKS))), /--baseline baseline\.toml --update-baseline/);
  const older = judged(reportOf(CHECKS), { ...BASELINE, suiteVersion: '0.0.9' });
  for (const text of [terminal(older), markdown(older)]) {
    assert.match(text, /made with version 0\.0\.9 of the suite.* diff OLD\.json NEW\.json/);
  }
});

test('JUnit is red exactly where the gate breaks', () => {
  const { testsuites } = parseXml(renderJUnit(REPORT));
  assert.deepEqual(
    [testsuites.tests, testsuites.failures, testsuites.errors, testsuites.skipped],
    ['7', '2', '1', undefined],
  );
  const [stale, { testcase: cases, skipped }] = testsuites.testsuite;
  assert.equal(skipped, '3');
  assert.equal(stale.testcase.name, 'typo');
  assert.match(cases[1].failure.message, /expected rejected; got accepted/);
  assert.match(cases[2].error['#text'], /the driver exited/);
  assert.equal(cases[3].skipped.message, 'known failure: Because.');
});

test('a score is never rounded up, and its badge says when a run was partial', () => {
  assert.deepEqual([...renderBadges(REPORT).keys()], ['v3']);
  assert.match(renderBadges(reportOf(CHECKS, { filtered: true })).get('v3')!, /partial/);
  assert.equal(percentOf({ met: 9999, total: 10000 }), 99.9);
});

test('a flood stays readable, fits a comment, and hides no scenario behind another', () => {
  const ids = Array.from({ length: 3000 }, (_, index) => id(`row-${index}`)).concat(
    'v4/http-provider/zebra/a',
  );
  const flood = judged(reportOf(ids.map((each) => check(each, 'failed', { got: '<é>'.repeat(500) }))));
  const text = terminal(flood);
  assert.ok(text.split('\n').length < 700);
  assert.match(text, /--only v4\/http-provider\/zebra\/a/);
  const difference = diffReports(reportOf(ids.map((each) => check(each, 'passed'))), flood);
  for (const text of [markdown(flood), renderDiffMarkdown(difference)]) {
    assert.ok(Buffer.byteLength(text) < 65_536);
    assert.match(text, /and \d+ more/);
  }
});

test('markup and control characters stay text in every format', () => {
  const evil = '<img src=x>]]>&amp;&nbsp;"\u001b[2J\u0000\u202e\ud800\r\n# Title\n[a](b)';
  const checks = [check(id('a'), 'failed', { expected: evil, got: evil, output: evil, source: evil })];
  const baseline = baselineOf(group('known-failure', [id('b')], evil.replace('\ud800', '')));
  const base = reportOf([...checks, check(id('b'), 'failed')]);
  const report = judged({ ...base, implementation: { name: evil, version: evil, engine: evil } }, baseline);
  const difference = diffReports(reportOf([check(id('a'), 'passed')]), report);
  const xml = renderJUnit(report);
  const markdowns = [markdown(report), renderDiffMarkdown(difference)];
  for (const text of [xml, terminal(report), renderDiff(difference, PLAIN), ...markdowns]) {
    assert.doesNotMatch(text, /[^\P{Cc}\n]|\u202e|\p{Cs}/u);
    assert.match(text, /u001b/);
  }
  for (const text of markdowns) assert.doesNotMatch(text, /(?<!\\)<img|^# Title|(?<!\\)\[a\]/m);
  assert.equal(XMLValidator.validate(xml), true);
  assert.ok(parseXml(xml).testsuites.name.includes('<img src=x>]]>&amp;&nbsp;"'));
});

test('Markdown cannot be closed from inside, nor mention anyone', () => {
  assert.equal(markdownCode('a`b'), '`` a`b ``');
  assert.equal(markdownBlock('```'), '````text\n```\n````');
  assert.equal(markdownText('- a|b @team'), '\\- a\\|b @&#8288;team');
});
