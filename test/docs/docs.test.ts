import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { PACKAGE_ROOT } from '../../support/base/package';
import { createProgram } from '../../support/commands/cli/program';

const inFolder = (folder: string) =>
  readdirSync(join(PACKAGE_ROOT, folder)).map((name) => join(PACKAGE_ROOT, folder, name));
const pages = [
  ...inFolder('.'),
  ...inFolder('docs'),
  ...inFolder('drivers').map((driver) => join(driver, 'README.md')),
]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

const withoutCode = (text: string) => text.replace(/```.*?```/gs, '');
const anchorsOf = (path: string) =>
  [...withoutCode(readFileSync(path, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('each link leads to a file, and to a heading of it', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...withoutCode(text).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${path}: ${link}`];
    }),
  );
  assert.deepEqual(broken, []);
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
