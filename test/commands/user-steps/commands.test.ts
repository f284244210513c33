// The example of docs/own-steps.md, through each command.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { PACKAGE_ROOT } from '../../../support/base/package';
import { filesShownIn, linkedProject } from '../../docs/example';
import { cli, node, outcomes, runReport } from '../cli';

const EXAMPLE: Record<string, string> = {
  ...filesShownIn('own-steps.md'),
  'cucumber.js': filesShownIn('cucumber.md')['cucumber.js'],
};
const FLAGS = ['--features', 'crew', '--steps', 'crew-steps.js'];
const ID = 'v3/http-consumer/crew-served/default';

const changed = (name: string, from: string, to: string) =>
  linkedProject({ ...EXAMPLE, [name]: EXAMPLE[name].replace(from, to) });

function cucumber(cwd: string, ...args: string[]) {
  const env = { PACT_CONFORMANCE_FEATURES: 'crew', PACT_CONFORMANCE_STEPS: 'crew-steps.js' };
  return node([join(PACKAGE_ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js'), '-p', 'v3', ...args], {
    cwd,
    env,
  });
}

test('lint, list and show know the steps, and without --steps they do not', async () => {
  const cwd = linkedProject(EXAMPLE);
  assert.match((await cli(['lint', ...FLAGS], { cwd })).stdout, /No problem in 1 scenario row.* 3 checks/);
  assert.ok((await cli(['list', ...FLAGS], { cwd })).stdout.includes(ID));
  assert.match((await cli(['show', ID, ...FLAGS], { cwd })).stdout, /a crew of 3.*"crew": ?3/s);
  assert.match((await cli(['lint', 'crew'], { cwd })).stderr, /"the harbour reports a crew of 3" is no step/);
});

test('run and Cucumber pass the example on the real library', async () => {
  const cwd = linkedProject(EXAMPLE);
  const { report } = await runReport([...FLAGS, '--spec', 'v3'], { cwd });
  assert.deepEqual(outcomes(report), [`${ID} passed`]);
  assert.match((await cucumber(cwd)).stdout, /1 scenario \(1 passed\)/);
});

test('both fail it when its own assertion does not hold', async () => {
  const cwd = changed('crew/crew.feature', 'counts 3', 'counts 4');
  const { report, code } = await runReport([...FLAGS, '--spec', 'v3'], { cwd });
  assert.deepEqual([code, report.checks[0].outcome, report.checks[0].expected], [1, 'failed', 'a crew of 4']);
  const ended = await cucumber(cwd);
  assert.match(ended.stdout, /expected a crew of 4, got .*1 scenario \(1 failed\)/s);
  assert.equal(ended.code, 1);
});

test('a fault of the module is exit 2 and one line, whenever it shows', async () => {
  const rows: [string, string, RegExp][] = [
    ['module.exports =', 'nothing =', /^error: crew-steps\.js: it exports nothing/],
    ['scenario.step(', 'scenario.stop(', /^error: crew\/crew\.feature:7: crew-steps\.js:7: .*not a function/],
    ['assert.match(', 'assert.mash(', /^error: crew-steps\.js:11: .*has an expectation that threw/],
  ];
  for (const [from, to, message] of rows) {
    const cwd = changed('crew-steps.js', from, to);
    const endings = [
      await cli(['run', ...FLAGS], { cwd }),
      await cucumber(cwd),
      await cucumber(cwd, '--parallel', '2'),
    ];
    for (const { code, stderr } of endings) {
      assert.match(stderr, message);
      assert.match(stderr, /^.*\n$/);
      assert.equal(code, 2);
    }
  }
});
