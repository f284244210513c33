import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { globSync } from 'tinyglobby';
import { PACKAGE_ROOT } from '../../support/base/package';
import { createProgram } from '../../support/commands/cli/program';
import { folderWith } from '../base/folder';
import { brokenLinks } from './markdown';

const read = (file: string) => readFileSync(join(PACKAGE_ROOT, file), 'utf8');
const filesMatching = (globs: string[]) =>
  globSync(globs, { cwd: PACKAGE_ROOT, dot: true, ignore: ['node_modules', 'dist', 'reports', '.git'] });

const files = filesMatching(['**']);
const pages = files.filter((path) => path.endsWith('.md')).map((path) => ({ path, text: read(path) }));

test('a link to a missing file, folder or heading is found', () => {
  const good = '[a](b/c.md#sails-1) [b](b/) [c](#top) `[d](code)` [e](https://pact.io)';
  const bad = '[f](b/C.md) ![g](g.png) [h](b/c.md#oars) [i](#sails)\n[j]: j.md';
  const pair = { 'a.md': `# Top\n${good}\n${bad}`, 'b/c.md': '# Sails\n## `Sails`\n[up](../a.md#top)' };
  assert.deepEqual(
    brokenLinks(folderWith(pair), Object.keys(pair)),
    ['b/C.md', 'g.png', 'b/c.md#oars', '#sails', 'j.md'].map((link) => `a.md: ${link}`),
  );
});

test('each link leads to a file, and to a heading of it', () => {
  assert.deepEqual(brokenLinks(PACKAGE_ROOT, files), []);
});

test('each link in a page that the package ships leads to a file that it ships', () => {
  const shipped = [...JSON.parse(read('package.json')).files, 'README.md', 'LICENSE', 'package.json'];
  assert.deepEqual(brokenLinks(PACKAGE_ROOT, filesMatching(shipped)), []);
});

/** Not features/ and fixtures/, which a user's project has too. */
const OUR_PATH =
  /(?<![\w/.@-])(?:(?:\.\/|node_modules\/pact-conformance\/))?((?:support|steps|test|scripts|bin|bench|drivers|schemas|docs|releases|\.ci)\/[\w./*{},@-]*[\w/*}])/g;

test('each folder or file of the project that a page names exists', () => {
  const exists = (path: string) => filesMatching([path.replace(/\b[A-Z]{3,}\b(?!\.md)/g, '*')]).length > 0;
  const named = pages.flatMap(({ path, text }) =>
    [...text.replace(/\]\([^)]*\)/g, '').matchAll(OUR_PATH)].map(([, name]) => ({ path, name })),
  );
  assert.ok(named.length > 30);
  assert.deepEqual(
    named.filter(({ name }) => !exists(name)).map(({ path, name }) => `${path}: ${name}`),
    [],
  );
});

test('each command has the flags that the docs give it', () => {
  const program = createProgram();
  const lines = pages.flatMap(({ text }) => [
    ...text.replaceAll('\\\n', '').matchAll(/^npx pact-conformance (\S+)(.*)/gm),
  ]);
  assert.ok(lines.length > 30);
  for (const [line, name, rest] of lines) {
    const flags = program.commands
      .find((command) => command.name() === name)
      ?.options.map(({ long }) => long);
    assert.ok(flags, line);
    for (const flag of rest.replace(/"[^"]*"/g, '').match(/(?<= )--[a-z-]+/g) ?? [])
      assert.ok(flags.includes(flag), line);
  }
});
