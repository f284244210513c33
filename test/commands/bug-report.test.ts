import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { PACKAGE_ROOT } from '../../support/base/package';
import { folderWith } from '../base/folder';
import { cli, oneVerdict, runReport } from './cli';

const ID = 'v3/http-provider/first-contract/other-body';
const BINARY = 'v4/http-consumer/binary-match/other-pixel';
let path: string;

before(async () => {
  ({ path } = await runReport([
    ...oneVerdict('accepted'),
    '--only',
    'v3/http-provider/first-contract/*',
    '--only',
    BINARY,
  ]));
});

test('a bug report has the release, the pact, the bytes, both results and the ground', async () => {
  const { code, stdout } = await cli(['show', ID, '--report', path]);
  assert.equal(code, 0);
  const parts = [
    /^# one-verdict 1: the verifier accepts what it should reject/,
    /```json\n\{.*"boat": "Petrel"/,
    /HTTP 200.*\{"boat": "Fulmar"\}/,
    /## Expected\n\n```text\nrejected\n```\n\n## Actual\n\n```text\naccepted\n/,
    /specification requires this.*<https:\/\/github.com\/pact-foundation\/pact-specification\//,
    /--only v3\/http-provider\/first-contract\/other-body/,
  ];
  assert.match(stdout, new RegExp(parts.map(({ source }) => source).join('.*'), 's'));
  const passed = await cli(['show', 'v3/http-provider/first-contract/same-body', '--report', path]);
  assert.match(passed.stdout, /the verifier does as expected.*"boat": "Petrel"/s);
});

test('--out gets the pact, and a binary body to the byte', async () => {
  const out = join(folderWith({}), 'new');
  const { stdout } = await cli(['show', BINARY, '--report', path, '--out', out]);
  assert.deepEqual(readdirSync(out), ['body.png', 'bug-report.md', 'pact.json', 'traffic.txt']);
  assert.equal(readFileSync(join(out, 'bug-report.md'), 'utf8'), stdout);
  assert.equal(JSON.parse(readFileSync(join(out, 'pact.json'), 'utf8')).interactions.length, 1);
  const [, fixture] = [...stdout.matchAll(/file: ?(\S+)/g)].at(-1)!;
  assert.deepEqual(
    readFileSync(join(out, 'body.png')),
    readFileSync(join(PACKAGE_ROOT, 'fixtures', fixture!)),
  );
});

test('a check that the suite has otherwise is told from the report alone, and its text stays text', async () => {
  const report = JSON.parse(readFileSync(path, 'utf8'));
  const evil = '```\n# Title <img src=x> @team \u001b[2J';
  Object.assign(
    report.checks.find(({ id }) => id === ID),
    { steps: 'other', pact: '{"mine": 1}', title: evil, output: evil, refs: ['https://a/><img>'] },
  );
  const changed = join(folderWith({}), 'report.json');
  writeFileSync(changed, JSON.stringify(report));
  const { stdout } = await cli(['show', ID, '--report', changed]);
  assert.match(stdout, /```json\n\{"mine": 1\}\n```/);
  assert.doesNotMatch(stdout, /[^\P{Cc}\n]/u);
  const prose = stdout.replace(/^(`{3,})\w+\n.*?\n\1$/gms, '').replace(/(?<!\\)`[^`\n]*`/g, '');
  assert.doesNotMatch(prose, /(?<!\\)<img|^# Title|@team/m);
});

test('a wrong id, file or flag is named', async () => {
  const rows: [string[], RegExp][] = [
    [[`${ID}x`, '--report', path], /No check of .*report\.json has the id .*Did you mean/],
    [[ID, '--report', 'missing.json'], /missing\.json/],
    [[ID, '--out', 'somewhere'], /needs --report/],
  ];
  for (const [words, message] of rows) {
    const { code, stderr } = await cli(['show', ...words]);
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
});
