import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { SUITE_VERSION } from '../../../support/base/package';
import { INTEROP } from '../../../support/results/interop/gated-pairs';
import { folderWith } from '../../base/folder';
import { cli } from '../cli';
import { faulty, FEATURES, grid, interop, wrappedDriver } from './grid';

const RUN_BASELINE = 'format-version = 1\nimplementation = "pact-ffi"\nsuite-version = "0.1.0"\n';

test('a sound driver passes each row that holds for a pair, under the name that was typed', async () => {
  const folder = await wrappedDriver();
  const config = join(
    folderWith({ 'pact.toml': '[conformance]\nspec = "v4"\nbaseline = "b.toml"', 'b.toml': RUN_BASELINE }),
    'pact.toml',
  );
  const { code, stderr, report, pair } = await grid(['--drivers', `pact-ffi,${folder}`, '--config', config]);
  assert.deepEqual(
    pair(folder, 'pact-ffi').map(({ id, outcome }) => `${id} ${outcome}`),
    [
      ...['mixed/default', 'named/digits', 'named/word', 'order/default'].map((id) => `http-provider/${id}`),
      ...['http', 'message'].flatMap((kind) =>
        ['again', 'fraction', 'other'].map((name) => `${kind}-provider/whole/${name}`),
      ),
    ].map((id) => `v4/${id} passed`),
  );
  assert.deepEqual([code, report.pairs.length, report.drivers[1]?.key], [0, 4, 'my_driver']);
  assert.match(stderr, /b\.toml is a baseline of "pact-ffi" for `run`, so interop goes without it/);
});

test('a contract is written once, its file arrives untouched, and no verification is repeated', async () => {
  const log = join(folderWith({}), 'log');
  const drivers = await faulty({ one: 'adds-a-note', twin: 'adds-a-note' });
  const flags = ['--driver-option', `one:log=${log}`, '--only', 'v3/http-provider/whole/*', '--jobs', '2'];
  const { code, report } = await grid([...drivers, ...flags]);
  const lines = readFileSync(log, 'utf8').trim().split('\n');
  const work = lines.map((line) => JSON.parse(line) as [string, string]);
  const bytes = work[0]![1];
  // Three rows have two answers, and the two writers give the same bytes.
  assert.deepEqual(work, [
    ['write', bytes],
    ['verify', bytes],
    ['verify', bytes],
  ]);
  assert.match(Buffer.from(bytes, 'base64').toString(), /café",\r\n/);
  assert.deepEqual([code, report.work], [0, { consumerTests: 2, verifications: 4 }]);
});

test('an update plays a changed row again, and does not record what varied', async () => {
  const path = join(folderWith({}), 'interop.toml');
  const flags = [
    '--only',
    'v3/http-provider/named/digits',
    '--jobs',
    '1',
    '--baseline',
    path,
    '--update-baseline',
  ];
  const { code, stdout, pair } = await grid([...(await faulty({ shaky: 'slips-once' })), ...flags]);
  assert.deepEqual([code, pair('shaky', 'shaky')[0]!.varied], [0, { failed: 1, passed: 1 }]);
  assert.match(
    stdout,
    /shaky\/shaky\/v3\/http-provider\/named\/digits \(1 failed, 1 passed\).*\[\[flaky\]\]/s,
  );
  assert.doesNotMatch(readFileSync(path, 'utf8'), /known-failure/);
});

test('a baseline excuses failures by pair, and keeps the pairs that did not run', async () => {
  const path = join(folderWith({}), 'interop.toml');
  const flags = ['--only', 'v3/http-provider/named/*', '--baseline', path];
  const both = await faulty({ sound: '', lossy: 'drops-rules' });
  assert.equal((await interop([...both, ...flags, '--update-baseline'])).code, 0);
  const text = readFileSync(path, 'utf8');
  assert.deepEqual(text.match(/(?<=^ {2}")[^"]+/gm), [
    'lossy/lossy/v3/http-provider/named/digits',
    'lossy/sound/v3/http-provider/named/digits',
  ]);

  writeFileSync(path, `${text}\n[[flaky]]\nreason = "gone"\nchecks = ["lossy/*/v3/http-provider/gone/*"]\n`);
  const [fixed, misused] = await Promise.all([
    grid([...(await faulty({ lossy: '' })), ...flags]),
    cli(['run', '--features', FEATURES, '--baseline', path]),
  ]);
  assert.equal(fixed.code, 1);
  assert.deepEqual(fixed.report.gate.breaks, [
    { kind: 'now-passes', id: 'lossy/lossy/v3/http-provider/named/digits' },
    { kind: 'stale-entry', id: 'lossy/*/v3/http-provider/gone/*' },
  ]);
  assert.equal(misused.code, 2);
  assert.match(misused.stderr, /is a baseline of "pact-conformance interop"/);
});

test('a grid that cannot be made exits 2', async () => {
  const baseline = join(folderWith({ 'b.toml': RUN_BASELINE }), 'b.toml');
  const rows: [string[], RegExp][] = [
    [
      ['--drivers', 'pact-ffi', '--baseline', baseline, '--update-baseline'],
      /baseline of "pact-ffi" for `run`/,
    ],
    [['--drivers', 'pact-ffi', '--only', '*/*/alone-*/*'], /No selected check holds for a pair/],
    [[...(await faulty({ mute: 'cannot-write' })), '--only', '*/*/named/*'], /No pair supports any of the 4/],
  ];
  for (const [args, message] of rows) {
    const { code, stderr } = await interop(args);
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
  assert.equal(readFileSync(baseline, 'utf8'), RUN_BASELINE);
});

test('an update after a whole run dates the baseline, and keeps its line ends', async () => {
  const text = (version: string) =>
    `format-version = 1\r\nimplementation = "${INTEROP}"\r\nsuite-version = "${version}"\r\n`;
  const path = join(folderWith({ 'b.toml': text('0.0.1') }), 'b.toml');
  assert.equal((await interop(['--drivers', 'pact-ffi', '--baseline', path, '--update-baseline'])).code, 0);
  assert.equal(readFileSync(path, 'utf8'), text(SUITE_VERSION));
});
