// The package as a user gets it: installed into an empty project, far from the checkout. The files that the user
// writes are those that the installed docs show.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type TestContext, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../../support/base/package';
import { folderWith } from '../base/folder';
import { filesShownIn } from '../docs/example';
import { brokenLinks } from '../docs/markdown';
import { addFiles, install, installedFiles, packageIn, projectWith, tool } from './package/project';

const NODE = process.execPath;
const CLI = ['npx', '--no', '--', 'pact-conformance'];
const CUCUMBER = ['npx', '--no', '--', 'cucumber-js', '-p', 'v3'];
const FIRST_CONTRACT = ['--name', "^A body is compared with the contract's"];
const OWN_STEPS = { PACT_CONFORMANCE_FEATURES: 'crew', PACT_CONFORMANCE_STEPS: 'crew-steps.js' };
const ON_TWO_ROWS = /^2 scenarios \(2 passed\)/m;
const ON_ONE_ROW = /^1 scenario \(1 passed\)/m;

async function doesTheMainJobs(t: TestContext, project: string): Promise<void> {
  const root = packageIn(project);
  const before = installedFiles(project);
  for (const page of ['library.md', 'cucumber.md', 'own-steps.md'])
    addFiles(project, filesShownIn(page, root));

  await t.test('it holds compiled code alone, and each link of its Markdown works', () => {
    const files = [...before.keys()];
    assert.ok(files.includes('README.md') && files.includes('docs/library.md'));
    assert.deepEqual(
      files.filter((name) => /(?<!\.d)\.ts$/.test(name)),
      [],
    );
    assert.deepEqual(brokenLinks(root, files), []);
  });

  await t.test('the command gates, and writes a page with its script', () => {
    assert.match(
      tool(project, [...CLI, 'run', '--only', 'v2/*/rule-regex*/*', '--out', 'out']),
      /The gate holds/,
    );
    const { script } = JSON.parse(readFileSync(join(root, 'dist/support/formats/web/bundle.json'), 'utf8'));
    assert.ok(script.length > 1000);
    assert.ok(readFileSync(join(project, 'out', 'index.html'), 'utf8').includes(script.slice(0, 200)));
  });

  await t.test("a user's features run, with the suite's steps and with their own", () => {
    const guide = readFileSync(join(root, 'docs', 'writing-scenarios.md'), 'utf8');
    addFiles(project, {
      'my-features/crew.feature': /```gherkin\n(.*?)```/s.exec(guide)![1],
      'no-baseline.toml': '',
    });
    const run = [...CLI, 'run', '--config', 'no-baseline.toml', '--features'];
    assert.match(tool(project, [...run, 'my-features']), /12 checks.*The gate holds/s);
    assert.match(tool(project, [...run, 'crew', '--steps', 'crew-steps.js']), /3 checks.*The gate holds/s);
  });

  await t.test("Cucumber runs the suite's features, and the user's steps", () => {
    assert.match(tool(project, [...CUCUMBER, ...FIRST_CONTRACT]), ON_TWO_ROWS);
    assert.match(tool(project, CUCUMBER, OWN_STEPS), ON_ONE_ROW);
  });

  await t.test('a script gets the report, as CommonJS and as an ES module', () => {
    assert.equal(tool(project, [NODE, 'gate.js']), 'true\n');
    assert.match(tool(project, [NODE, 'outcomes.mjs']), /^(v3\/http-provider\/\S+ passed\n){2}$/);
  });

  await t.test('nothing was written into the package', () =>
    assert.deepEqual(installedFiles(project), before),
  );
}

test('from a tarball', async (t) => {
  const packed = folderWith({});
  tool(PACKAGE_ROOT, ['npm', 'pack', '--pack-destination', packed]);
  const project = projectWith(join(packed, readdirSync(packed)[0]));
  await doesTheMainJobs(t, project);

  await t.test('Cucumber plays the driver that is chosen, from an ES module too', () => {
    const words = [...CUCUMBER, ...FIRST_CONTRACT, '--config', 'cucumber.mjs'];
    // A baseline is refused for any other implementation than its own.
    const chosen = {
      PACT_CONFORMANCE_DRIVER: 'pact-js',
      PACT_CONFORMANCE_BASELINE: join(packageIn(project), 'drivers/pact-js/baseline.toml'),
    };
    assert.match(tool(project, words, chosen), ON_TWO_ROWS);
  });

  await t.test('the types hold in a strict consumer, and an ES module finds each export', () => {
    const source = readFileSync(join(__dirname, 'package', 'consumer.ts.txt'), 'utf8');
    addFiles(project, { 'a.mts': source, 'b.cts': source, 'c.ts': source });
    const tsc = [NODE, require.resolve('typescript/bin/tsc'), '--strict', '--noEmit', '--target', 'es2022'];
    tool(project, [...tsc, '--module', 'node16', 'a.mts', 'b.cts']);
    tool(project, [...tsc, '--module', 'commonjs', '--skipLibCheck', 'c.ts']);
    const imports = `import { serve } from 'pact-conformance/driver';
      import { step, tableStep, docStringStep } from 'pact-conformance/steps';
      console.log([serve, step, tableStep, docStringStep].every((each) => typeof each === 'function'));`;
    assert.equal(tool(project, [NODE, '--input-type=module', '-e', imports]), 'true\n');
  });

  await t.test("the project's own Cucumber 11 is the only copy that loads, also in workers", () => {
    install(project, '@cucumber/cucumber@11');
    const ours = join(packageIn(project), 'node_modules/@cucumber/cucumber');
    assert.match(readFileSync(join(ours, 'package.json'), 'utf8'), /"version": "12\./);
    addFiles(ours, { 'lib/index.js': 'throw new Error("A second copy of Cucumber was loaded.");' });
    assert.match(tool(project, [...CUCUMBER, ...FIRST_CONTRACT]), ON_TWO_ROWS);
    assert.match(tool(project, [...CUCUMBER, '--parallel', '2'], OWN_STEPS), ON_ONE_ROW);
  });

  await t.test('on Node 22: the command, the library, and Cucumber 13 with its worker threads', () => {
    const name = `node-${process.platform}-${process.arch}`;
    const node = join(projectWith(`${name}@22`), 'node_modules', name, 'bin', 'node');
    assert.match(tool(project, [node, '--version']), /^v22\./);
    const cli = join(packageIn(project), 'bin', 'pact-conformance.js');
    assert.match(tool(project, [node, cli, 'run', '--only', 'v4/*/first-*/*']), /The gate holds/);
    assert.equal(tool(project, [node, 'gate.js']), 'true\n');
    install(project, '@cucumber/cucumber@13');
    const cucumber = [node, 'node_modules/@cucumber/cucumber/bin/cucumber.js', '-p', 'v3', '--parallel', '2'];
    assert.match(tool(project, cucumber, OWN_STEPS), ON_ONE_ROW);
  });
});

test('from a git URL, which holds what is committed', (t) =>
  doesTheMainJobs(t, projectWith(`git+${pathToFileURL(PACKAGE_ROOT)}`)));
