// Runs the Action's program on the real pact-ffi, with the variables that action.yml and a runner set.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readReport } from '../../support/results/read';
import { group, HEAD, ROOT, scratch } from '../results/fixtures';

const file = scratch();
const ACTION = readFileSync(join(ROOT, 'action.yml'), 'utf8');
const BASELINE = HEAD.replace('"lib"', '"pact-ffi"') + group('flaky', ['**']);
const ONE_CHECK = {
  only: 'v3/http-provider/**\n\nv4/http-provider/**\n',
  shard: '1/9999',
  baseline: 'base line.toml',
};

const DEFAULTS = Object.fromEntries(
  [...ACTION.matchAll(/^ {2}([\w-]+):\n.*\n {4}default: (.*)$/gm)].map((match) => match.slice(1)),
);

function act(given: Record<string, string>) {
  const inputs = { ...DEFAULTS, ...given };
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    GITHUB_STEP_SUMMARY: file('summary', ''),
    GITHUB_OUTPUT: file('output', ''),
  };
  for (const [, variable, name] of ACTION.matchAll(/(INPUT_\w+): \$\{\{ inputs\.([\w-]+) \}\}/g)) {
    env[variable!] = inputs[name!] ?? '';
  }
  const program = ['-r', join(ROOT, 'scripts/register.js'), join(ROOT, 'support/commands/cli/action.ts')];
  const { status, stderr } = spawnSync(process.execPath, program, {
    cwd: file(inputs['working-directory']),
    env,
    encoding: 'utf8',
  });
  const output = readFileSync(file('output'), 'utf8');
  assert.match(output, new RegExp(`^exit-code=${status}$`, 'm'));
  return { status, stderr, output, summary: readFileSync(file('summary'), 'utf8') };
}

test('the step ends as the gate does, and writes the job summary', () => {
  file('base line.toml', BASELINE);
  const holding = act(ONE_CHECK);
  assert.equal(holding.status, 0, holding.stderr);
  assert.match(holding.summary, /The gate holds/);
  assert.equal(readReport(file('reports/report.json')).checks.length, 1);

  file('base line.toml', BASELINE + group('flaky', ['no/such/check/here']));
  const broken = act(ONE_CHECK);
  assert.equal(broken.status, 1, broken.stderr);
  assert.match(broken.summary, /1 stale entry[^]*no\/such\/check\/here/);
});

test('the configuration applies wherever an input is not given', () => {
  assert.deepEqual(DEFAULTS, { 'working-directory': '.' });
  mkdirSync(file('project/deep'), { recursive: true });
  file('project/deep/base line.toml', BASELINE);
  file('project/pact.toml', '[conformance]\nout = "results"\n');
  file('project/deep/other.toml', '[conformance]\nout = "other"\n');
  const cases: [object, string][] = [
    [{}, 'project/results'],
    [{ config: 'other.toml' }, 'project/deep/other'],
    [{ out: 'given' }, 'project/deep/given'],
  ];
  for (const [inputs, folder] of cases) {
    const { status, stderr, output, summary } = act({
      ...ONE_CHECK,
      'working-directory': 'project/deep',
      ...inputs,
    });
    assert.equal(status, 0, stderr);
    assert.equal(summary, readFileSync(file(`${folder}/summary.md`), 'utf8'));
    assert.ok(output.includes(`\n${file(folder)}\n`), output);
  }
  assert.equal(existsSync(file('project/deep/reports')), false);
});

test('repeat and driver-env reach the run', () => {
  file('base line.toml', BASELINE);
  act({ ...ONE_CHECK, 'driver-env': 'A=1\nB=2,3\n' });
  assert.match(
    readReport(file('reports/report.json')).run!.flags!.join(' '),
    /--driver-env A=1 --driver-env B=2,3/,
  );
  assert.match(act({ repeat: '0' }).stderr, /--repeat must be a whole number/);
});

test('an input stays text, and an earlier summary never stands for a run that was not made', () => {
  const { status, stderr, summary } = act({ baseline: '"; echo > made; $(echo > made)' });
  assert.equal(status, 2);
  assert.match(stderr, /the baseline .*\$\(echo > made\) does not exist/);
  assert.match(summary, /could not be made/);
  assert.equal(existsSync(file('made')), false);
});

test('no expression is spliced into a script', () => {
  const lines = ACTION.split('\n').filter((line) => line.includes('${{'));
  assert.deepEqual(
    lines.filter((line) => !/^ +(INPUT_\w+|value|working-directory): /.test(line)),
    [],
  );
});
