import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { judgeGate } from '../../support/results/gate/gate';
import { mergeGates, mergeReports } from '../../support/results/merge';
import { readReport } from '../../support/results/read';
import type { Report } from '../../support/results/report';
import { baselineOf, check, cli, group, idsOf, judged, reportOf, scratch } from './fixtures';

const file = scratch();
const CHECKS = [...'abcdef'].map((name) =>
  check(`v3/http-provider/rule/${name}`, name < 'd' ? 'failed' : 'passed'),
);
const WHOLE = reportOf(CHECKS);
const shard = (index: number, run: Partial<Report['run']> = {}) =>
  reportOf(
    CHECKS.filter((_, place) => place % 3 === index - 1),
    { ...WHOLE.run, shard: { index, total: 3 }, ...run },
  );
const named = (...reports: Report[]) =>
  reports.map((report, index) => ({ path: `${index + 1}.json`, report }));

test('shards in any order give the checks and the gate of one run', () => {
  const baseline = baselineOf(group('known-failure', ['**/a', '**/b', '**/f', 'stale']));
  const gated = (report: Report) => ({ ...report, gate: judgeGate(report.checks, baseline, idsOf(CHECKS)) });
  const parts = named(...[3, 1, 2].map((index) => gated(shard(index))));
  assert.deepEqual(mergeReports(parts), { ...WHOLE, timing: { wallMs: 3000, driverMs: 1500 } });
  assert.deepEqual(mergeGates(parts), judged(WHOLE, baseline).gate);
  assert.throws(() => mergeGates(named(gated(shard(1)), judged(shard(2)))), /different baselines/);
});

test('anything but exactly one whole run is refused', () => {
  const rows: [Report[], RegExp][] = [
    [[], /missing: 3\/3/],
    [[shard(3), shard(2)], /overlap: 2\.json and 4\.json both hold shard 2\/3/],
    [[{ ...shard(3), checks: shard(1).checks }], /overlap: .*rule\/a/],
    [[{ ...shard(3), checks: [] }], /hold 4 checks, but their run selected 6/],
    [
      [{ ...shard(3), implementation: { ...WHOLE.implementation, version: '2' } }],
      /different implementations/,
    ],
    [[{ ...shard(3), suite: { version: '9' } }], /different versions of the suite/],
    [[shard(3, { selection: { count: 6, digest: 'other' } })], /runs of different checks/],
    [[shard(3, { shard: { index: 3, total: 4 } })], /split differently/],
    [[{ ...shard(3), run: undefined }], /3\.json has no "run"/],
  ];
  for (const [more, message] of rows) {
    assert.throws(() => mergeReports(named(shard(1), shard(2), ...more)), { name: 'InputError', message });
  }
});

test('merge writes every report, judges the whole, and can update a baseline', () => {
  const paths = [1, 2, 3].map((index) => file(`${index}.json`, JSON.stringify(shard(index))));
  const merge = (...flags: string[]) => cli('merge', ...paths, '--out', file('out'), ...flags);
  mkdirSync(file('out/badges'), { recursive: true });
  file('out/badges/v1.svg', 'of an earlier run');
  assert.equal(merge().status, 1);
  assert.deepEqual(readdirSync(file('out')).sort(), [
    'badges',
    'index.html',
    'junit.xml',
    'report.json',
    'summary.md',
  ]);
  assert.deepEqual(readdirSync(file('out/badges')), ['v3.svg']);

  const updating = merge('--baseline', file('baseline.toml'), '--update-baseline');
  assert.equal(updating.status, 0);
  assert.match(updating.stdout, /for 3 new failures\.\n.*1 reason still to write/);
  assert.match(readFileSync(file('baseline.toml'), 'utf8'), /rule\/c/);
  assert.equal(readReport(file('out/report.json')).gate?.known[0]?.ids.length, 3);
});

test('reports with no "run" field are joined with a warning, unless they overlap', () => {
  const bare = (index: number) =>
    file(`bare-${index}.json`, JSON.stringify({ ...shard(index), run: undefined }));
  const joined = cli('merge', bare(1), bare(2), bare(3), '--out', file('bare'));
  assert.equal(joined.status, 1);
  assert.match(joined.stderr, /a missing shard goes unnoticed/);
  assert.deepEqual(idsOf(readReport(file('bare/report.json')).checks), idsOf(CHECKS));
  assert.match(cli('merge', bare(1), bare(1), '--out', file('bare')).stderr, /overlap/);
});
