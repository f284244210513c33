import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderOf, sample } from './samples';

test('the real library passes true cases in each role, and fails those whose verdict is turned round', () => {
  const files: Record<string, unknown> = { 'v3/request/path/none.json': sample({}, { path: '' }, false) };
  const outcomes: Record<string, string> = { 'v3/request/path/none.json': 'observed' };
  const matchingRules = { body: { '$.crew': { matchers: [{ match: 'type' }] } } };
  for (const kind of ['request', 'response', 'message']) {
    const side = (crew: unknown) => ({ method: 'PUT', [kind === 'message' ? 'contents' : 'body']: { crew } });
    for (const crew of [7, 'seven']) {
      for (const match of [true, false]) {
        const name = `v3/${kind}/body/${crew} ${match}.json`;
        files[name] = sample({ ...side(1), matchingRules }, side(crew), match);
        outcomes[name] = match === (crew === 7) ? 'passed' : 'failed';
      }
    }
  }
  const out = folderOf({});
  const flags = [
    '--driver',
    'pact-ffi',
    '--spec-cases',
    folderOf(files),
    '--tags',
    '@spec-case',
    '--out',
    out,
  ];
  const run = spawnSync(process.execPath, [
    join(__dirname, '../../../bin/pact-conformance.js'),
    'run',
    ...flags,
  ]);
  assert.equal(run.status, 1, run.stderr.toString());
  const checks: { source: string; outcome: string }[] = JSON.parse(
    readFileSync(join(out, 'report.json'), 'utf8'),
  ).checks;
  assert.deepEqual(Object.fromEntries(checks.map(({ source, outcome }) => [source, outcome])), outcomes);
});
