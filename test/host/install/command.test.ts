import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { allEnded, pidsIn, startCli, until } from '../processes';
import { project } from './project';

const homeIn = (stdout: string) => /is installed in (.*)/.exec(stdout)![1]!;

test('two installs at once make one', async () => {
  const { root, driver, hold, installs } = project();
  writeFileSync(hold, '');
  const both = [startCli(root, ['setup', driver]), startCli(root, ['setup', driver])];
  await until('one waits', () =>
    both.some(({ seen }) => seen.stderr.includes('Waiting for another install')),
  );
  rmSync(hold);
  const [a, b] = await Promise.all(both.map(({ ended }) => ended));
  assert.deepEqual([a!.code, b!.code], [0, 0]);
  assert.equal(homeIn(a!.stdout), homeIn(b!.stdout));
  assert.equal(pidsIn(installs).length, 1);
});

for (const signal of ['SIGINT', 'SIGKILL'] as const) {
  test(`an install that ${signal} interrupts is stopped, and made again from nothing`, async () => {
    const { root, driver, hold, installs, dataHome } = project();
    writeFileSync(hold, '');
    const first = startCli(root, ['setup', driver]);
    await until('the install began', () => pidsIn(installs).length);
    first.child.kill(signal);
    await first.ended;
    await allEnded(installs);
    rmSync(hold);
    // Ages the lock of a killed process, in place of waiting for it to go stale.
    const versions = join(dataHome, 'conformance', 'young');
    for (const name of readdirSync(versions)) utimesSync(join(versions, name), 0, 0);

    const { code, stdout, stderr } = await startCli(root, ['setup', driver]).ended;
    assert.equal(code, 0, stderr);
    assert.match(stderr, /Installing young@1\.0\.0 into .*Installed young@1\.0\.0/s);
    assert.deepEqual(JSON.parse(readFileSync(join(homeIn(stdout), 'whole.json'), 'utf8')).found, []);
  });
}

test('an unknown version is exit 2, and ends with what to do', async () => {
  const { root, driver } = project();
  const { code, stderr } = await startCli(root, ['setup', `${driver}@9.9.9`]).ended;
  assert.equal(code, 2);
  assert.match(
    stderr,
    /registry: 404\nerror: Could not install young@9\.9\.9\. There is no such release.*\n$/,
  );
});
