// The package as a user gets it: installed into an empty project, far from the checkout.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { PACKAGE_ROOT } from '../../support/base/package';
import { scratchFolder } from '../../support/base/process/scratch';
import { folderWith } from '../base/folder';

const dataHome = folderWith({});

function tool(cwd: string, command: string, ...args: string[]): string {
  const env = { ...process.env, PACT_DATA_HOME: dataHome, NO_COLOR: '1' };
  const { status, stdout, stderr } = spawn.sync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`);
  return stdout;
}

function projectWith(source: string): string {
  const project = folderWith({ 'package.json': '{"name": "shipyard", "private": true}' });
  tool(project, 'npm', 'install', '--prefer-offline', source);
  return project;
}

function snapshot(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
    (name) => `${name} ${statSync(join(folder, name)).mtimeMs}`,
  );
}

function doesTheMainJob(project: string, ...filter: string[]): void {
  const installed = join(project, 'node_modules', 'pact-conformance');
  const before = snapshot(installed);
  assert.deepEqual(
    before.filter((entry) => /(?<!\.d)\.ts /.test(entry) && !entry.startsWith('node_modules')),
    [],
  );

  const baseline = join(installed, 'drivers', 'pact-ffi', 'baseline.toml');
  assert.match(
    tool(project, 'npx', 'pact-conformance', 'run', '--baseline', baseline, '--out', 'out', ...filter),
    /The gate holds/,
  );
  assert.ok(existsSync(join(project, 'out', 'index.html')));

  const guide = readFileSync(join(installed, 'docs', 'writing-scenarios.md'), 'utf8');
  mkdirSync(join(project, 'my-features'));
  writeFileSync(join(project, 'my-features', 'crew.feature'), /```gherkin\n(.*?)```/s.exec(guide)![1]);
  assert.match(
    tool(project, 'npx', 'pact-conformance', 'run', '--features', 'my-features'),
    /12 checks.*The gate holds/s,
  );

  assert.deepEqual(snapshot(installed), before);
}

test('from a tarball, with its typed export, on this Node and on Node 22', () => {
  const packed = scratchFolder('pack');
  tool(PACKAGE_ROOT, 'npm', 'pack', '--pack-destination', packed);
  const project = projectWith(join(packed, readdirSync(packed)[0]));
  doesTheMainJob(project, '--spec', 'v1');

  const driver = `import { PROTOCOL_VERSION, serve } from 'pact-conformance/driver';
    serve({ hello: () => ({ protocolVersion: PROTOCOL_VERSION, name: 'a', version: '1', engine: 'a', specs: [], roles: [] }) });
    // @ts-expect-error A role that the protocol does not have.
    export const role: import('pact-conformance/driver').Role = 'cook';`;
  writeFileSync(join(project, 'driver.mts'), driver);
  tool(
    project,
    process.execPath,
    require.resolve('typescript/bin/tsc'),
    '--strict',
    '--skipLibCheck',
    '--module',
    'node16',
    '--noEmit',
    'driver.mts',
  );
  assert.equal(
    tool(
      project,
      process.execPath,
      '--input-type=module',
      '-e',
      "import { serve } from 'pact-conformance/driver'; console.log(typeof serve)",
    ),
    'function\n',
  );

  const node22 = projectWith(`node-${process.platform}-${process.arch}@22`);
  const node = join(node22, 'node_modules', `node-${process.platform}-${process.arch}`, 'bin', 'node');
  const installed = join('node_modules', 'pact-conformance');
  const args = ['run', '--baseline', join(installed, 'drivers/pact-ffi/baseline.toml'), '--spec', 'v4'];
  assert.match(tool(project, node, '--version'), /^v22\./);
  assert.match(tool(project, node, join(installed, 'bin', 'pact-conformance.js'), ...args), /The gate holds/);
});

test('from a git URL, which holds what is committed', () => {
  doesTheMainJob(projectWith(`git+${pathToFileURL(PACKAGE_ROOT)}`), '--spec', 'v1');
});
