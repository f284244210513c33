import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { z } from 'zod';
import { writeWhole } from '../../support/base/files/write';
import { baselineSchema } from '../../support/results/gate/baseline-schema';
import { readReport } from '../../support/results/read';
import { reportSchema } from '../../support/results/report';
import { rerunCommand } from '../../support/results/rerun';
import { asStored, check, reportOf, ROOT, scratch } from './fixtures';

const file = scratch();
const SAMPLE = join(ROOT, 'test/samples/report-v1.json');
const POSIX = { skip: process.platform === 'win32' };

for (const [name, schema] of Object.entries({ report: reportSchema, baseline: baselineSchema })) {
  test(`the published schema of a ${name} is current (UPDATE_SCHEMAS=1 rewrites it)`, () => {
    const path = join(ROOT, 'schemas', `${name}.schema.json`);
    const made = { title: `A ${name} of pact-conformance`, ...z.toJSONSchema(schema, { io: 'input' }) };
    const text = `${JSON.stringify(made, null, 2)}\n`;
    if (process.env.UPDATE_SCHEMAS) writeFileSync(path, text);
    assert.equal(readFileSync(path, 'utf8'), text);
  });
}

test('a report of format version 1 opens whole, however it was saved', () => {
  const text = readFileSync(SAMPLE, 'utf8');
  for (const path of [SAMPLE, file('wide.json', Buffer.from(`\ufeff${text}`, 'utf16le'))]) {
    assert.deepEqual(asStored(readReport(path)), JSON.parse(text));
  }
});

test('a malformed report is refused with its place', () => {
  const good = check('v3/http-provider/a/b', 'passed');
  const rows: [string, RegExp][] = [
    ['{\n  "formatVersion": 1,\n  "suite": oops', /bad\.json:3:12: not valid JSON/],
    ['', /bad\.json:1:1: not valid JSON/],
    ['['.repeat(100_000), /bad\.json.* not valid JSON/],
    ['null', /bad\.json: not a valid report, at the top level/],
    ['{"formatVersion": 1}', /at suite: it is missing/],
    ['{"formatVersion": 2}', /bad\.json: this report has format version 2/],
    [JSON.stringify(reportOf([good, { ...good, outcome: 'fine' as never }])), /at checks\[1\]\.outcome/],
    [JSON.stringify(reportOf([good, good])), /at checks\[1\]: .* is repeated/],
  ];
  for (const [text, message] of rows) {
    assert.throws(() => readReport(file('bad.json', text)), { name: 'InputError', message });
  }
});

test('a write that runs out of room leaves the old file, and nothing else', POSIX, () => {
  const path = file('room/baseline.toml');
  writeWhole(path, 'old');
  const script = `require('./support/base/files/write').writeWhole(process.argv[1], 'x'.repeat(2 ** 21))`;
  const node = [process.execPath, '-r', './scripts/register.js', '-e', script, path];
  const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 1024 && exec "$@"', 'sh', ...node], { cwd: ROOT });
  assert.match(String(stderr), /InputError: cannot write .*baseline\.toml: the file would be larger/);
  assert.equal(readFileSync(path, 'utf8'), 'old');
  assert.deepEqual(readdirSync(dirname(path)), ['baseline.toml']);
});

test('a shell reads each word of a rerun command as it was', POSIX, () => {
  const flags = [
    '--driver-command',
    `node "my driver.js" 'x' $HOME \`id\`; a\\b!`,
    '--features',
    '~/é (1)',
    '',
  ];
  const id = 'v2/http-consumer/spec-case/body/a name, with * & more';
  const script = `printf '%s\\n' ${rerunCommand(reportOf([], { flags }), id)}`;
  const words = spawnSync('sh', ['-c', script], { encoding: 'utf8' }).stdout.split('\n');
  assert.deepEqual(words.slice(2, -1), ['run', ...flags, '--only', id]);
});
