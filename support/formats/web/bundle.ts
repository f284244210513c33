// Joins browser modules into one script. They are compiled to CommonJS like all the rest, so this needs
// no bundler at run time, nor the compiler in the published package.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { PACKAGE_ROOT, RUNS_FROM_SOURCE } from '../../base/package';

const REQUIRE = /\brequire\("([^"]+)"\)/g;
const SOURCE_MAP = /^\/\/# sourceMappingURL=.*$/m;

const LOADER = `const loaded = [];
function load(index) {
  if (!loaded[index]) modules[index]((loaded[index] = {}), load);
  return loaded[index];
}
load(0);`;

function compiled(module: string): string {
  const file = module + extname(__filename);
  if (!RUNS_FROM_SOURCE) return readFileSync(file, 'utf8');
  const register = join(PACKAGE_ROOT, 'scripts', 'register.js');
  const { compile } = createRequire(__filename)(register) as { compile(file: string): string };
  return compile(file).replace(SOURCE_MAP, '');
}

/** `entry` is an absolute path with no extension. It may import our own files only, and types from anywhere. */
export function bundle(entry: string): string {
  const modules = [entry];
  const bodies: string[] = [];
  for (const module of modules) {
    const code = compiled(module).replace(REQUIRE, (_, name: string) => {
      if (!name.startsWith('.')) throw new Error(`${module} runs in a browser, so it cannot import ${name}.`);
      const imported = join(dirname(module), name);
      if (!modules.includes(imported)) modules.push(imported);
      return `require(${modules.indexOf(imported)})`;
    });
    bodies.push(`function (exports, require) {\n${code}\n}`);
  }
  return `{\nconst modules = [${bodies.join(',\n')}];\n${LOADER}\n}`;
}
