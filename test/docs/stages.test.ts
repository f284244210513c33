// The code keeps to the order of stages that docs/architecture.md gives.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { globSync } from 'tinyglobby';
import { preProcessFile } from 'typescript';
import { configs } from 'typescript-eslint';
import { PACKAGE_ROOT } from '../../support/base/package';

const read = (file: string) => readFileSync(join(PACKAGE_ROOT, file), 'utf8');

/** From the top down. */
const STAGES = [...read('docs/architecture.md').matchAll(/^\| `(steps|support\/\w+)\/` \|/gm)].map(
  ([, folder]) => folder,
);

function mayImport(from: string, to: string): boolean {
  if (from === to) return true;
  if (to === 'steps') return from === 'support/commands';
  return STAGES.indexOf(to) > STAGES.indexOf(from);
}

test('the page lists each folder of support/, and they are a dozen at most', () => {
  const folders = readdirSync(join(PACKAGE_ROOT, 'support')).map((name) => `support/${name}`);
  assert.deepEqual(STAGES.toSorted(), ['steps', ...folders].sort());
  assert.ok(folders.length <= 12);
});

test('every import between stages runs downward, so they have no circle', () => {
  const stageOf = (path: string) => /^(support\/)?[^/]+/.exec(path)![0];
  const imports = globSync('{support,steps}/**/*.ts', { cwd: PACKAGE_ROOT }).flatMap((file) =>
    preProcessFile(read(file), true, true)
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => [file, posix.join(posix.dirname(file), fileName)]),
  );
  assert.ok(imports.length > 500);
  assert.deepEqual(
    imports.filter(([from, to]) => !mayImport(stageOf(from), stageOf(to))),
    [],
  );
});

const FORMS = [
  (path: string) => `import { a } from '${path}';`,
  (path: string) => `import type { A } from '${path}/deep/file';`,
  (path: string) => `export * from '${path}/file';`,
  (path: string) => `void import('${path}/file');`,
  (path: string) => `export type B = import('${path}/file').B;`,
];

test('ESLint refuses an upward import in each form, and allows each downward one', async () => {
  // These files are not on disk, so they are in no TypeScript project.
  const eslint = new ESLint({ cwd: PACKAGE_ROOT, overrideConfig: configs.disableTypeChecked as never });
  for (const stage of STAGES) {
    for (const folder of [stage, `${stage}/inner`]) {
      const others = [...STAGES.filter((other) => other !== stage), 'drivers'];
      const lines = others.flatMap((to) =>
        FORMS.map((form) => ({ to, code: form(posix.relative(folder, to)) })),
      );
      const source = lines.map(({ code }) => code).join('\n');
      const [{ messages }] = await eslint.lintText(source, { filePath: `${folder}/new.ts` });
      const refused = messages.filter(({ message }) => message.includes('only from the stages below'));
      assert.deepEqual(
        refused.map(({ line }) => lines[line - 1]),
        lines.filter(({ to }) => !mayImport(stage, to)),
        folder,
      );
    }
  }
});
