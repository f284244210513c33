import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import picocolors from 'picocolors';
import { z } from 'zod';
import { PACKAGE_ROOT } from '../../support/base/package';
import { loadSettings } from '../../support/commands/settings/settings';
import { renderMarkdown } from '../../support/formats/markdown';
import { interopSummary } from '../../support/formats/summary/interop';
import { renderTerminal } from '../../support/formats/terminal';
import { interopSchema, interopText } from '../../support/results/interop/report';
import { sample } from './interop-sample';

test('the published schema of interop.json is current (UPDATE_SCHEMAS=1 rewrites it)', () => {
  const path = join(PACKAGE_ROOT, 'schemas', 'interop.schema.json');
  const made = {
    title: 'An interop report of pact-conformance',
    ...z.toJSONSchema(interopSchema, { io: 'input' }),
  };
  const text = `${JSON.stringify(made, null, 2)}\n`;
  if (process.env.UPDATE_SCHEMAS) writeFileSync(path, text);
  assert.equal(readFileSync(path, 'utf8'), text);
});

test('interop.json holds the whole report', () => {
  assert.deepEqual(JSON.parse(interopText(sample())), sample());
});

test("a driver's text stays text, and the grid has a line for each writer", () => {
  const summary = renderTerminal(interopSummary(sample()), picocolors.createColors(false));
  assert.match(summary, /^one +2\/2 +1\/2\ntwo +0\/2 +2\/2$/m);
  const markdown = renderMarkdown(interopSummary(sample()));
  assert.match(markdown, /^\| one \| 2\/2 \| 1\/2 \|\n\| two \| 0\/2 \| 2\/2 \|$/m);
  assert.doesNotMatch(markdown, /(?<!\\)<(?!\/?(details|summary)>)/);
  for (const text of [summary, markdown]) assert.doesNotMatch(text, /[^\P{Cc}\n\t]/u);
});

test('summary.md fits a pull request comment, however much fails', () => {
  const report = sample();
  const pair = report.pairs[2]!;
  pair.checks = Array.from({ length: 2000 }, (_, index) => ({
    ...pair.checks[index % 2]!,
    id: `v3/http-provider/scenario-${index}/a`,
  }));
  report.pairs = [pair];
  report.rows = pair.checks.map(({ id }) => ({ ...report.rows[0]!, id }));
  report.gate.breaks = pair.checks.map(({ id }) => ({ kind: 'new-failure', id: `two/one/${id}` }));
  assert.ok(renderMarkdown(interopSummary(report)).length < 65_536);
});

const driversOf = (drivers: string, driverOption: string[]) =>
  loadSettings({ drivers, driverOption }).drivers.map(({ name, key, driver, driverOptions }) => ({
    name,
    key,
    driver,
    driverOptions,
  }));

test('each driver gets its own options, under its name or its label', () => {
  const drivers = driversOf('next=pact-ffi, pact-ffi@0.4.28,./a/b@2', [
    'next:library=c:/x=y.so',
    'pact-ffi@0.4.28:k=1',
    './a/b@2:k=2',
  ]);
  assert.deepEqual(drivers, [
    { name: 'next', key: 'next', driver: 'pact-ffi', driverOptions: { library: 'c:/x=y.so' } },
    { name: 'pact-ffi@0.4.28', key: 'pact-ffi@0.4.28', driver: 'pact-ffi@0.4.28', driverOptions: { k: '1' } },
    { name: './a/b@2', key: 'b@2', driver: './a/b@2', driverOptions: { k: '2' } },
  ]);
  assert.deepEqual(driversOf('pact-js', ['package=x'])[0]?.driverOptions, { package: 'x' });
});

test('an unclear list of drivers is refused', () => {
  const rows: [string, string[], RegExp][] = [
    ['pact-js,pact-js', [], /second driver is called "pact-js"\. Give it a label/],
    ['a/driver,b/driver', [], /second driver is called "driver"/],
    ['./v3', [], /"v3" would read as a spec version/],
    ['pact-js,', [], /Each of --drivers must be some text/],
    ['pact-js,pact-ffi', ['library=x'], /must say which driver/],
    ['pact-js,pact-ffi', ['pact-fi:library=x'], /"pact-fi" is not among --drivers.*pact-ffi/],
  ];
  for (const [list, options, message] of rows) assert.throws(() => driversOf(list, options), message);
});
