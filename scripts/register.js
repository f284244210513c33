// Lets Node load this checkout's TypeScript through ts-node. Loading the compiler takes longer than a
// short run does, so each file's output is kept, under a hash of all that it was made from.
const { createHash } = require('node:crypto');
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const project = join(root, 'tsconfig.json');
const cache = join(root, 'node_modules', '.cache', 'pact-conformance');
const settings = readFileSync(project, 'utf8') + require('typescript/package.json').version;
let compiler;

function keep(file, code) {
  try {
    mkdirSync(cache, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, code);
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // A read-only checkout still runs; it only compiles each time.
  }
}

function compile(filename) {
  const source = readFileSync(filename, 'utf8');
  const kept = join(cache, createHash('sha1').update(settings).update(filename).update(source).digest('hex'));
  try {
    return readFileSync(kept, 'utf8');
  } catch {
    // Else ts-node leaves a cache of its own in the temporary folder.
    process.env.DISABLE_V8_COMPILE_CACHE = '1';
    compiler ??= require('ts-node').create({ project, transpileOnly: true });
    const code = compiler.compile(source, filename);
    keep(kept, code);
    return code;
  }
}

require.extensions['.ts'] = (module, filename) => module._compile(compile(filename), filename);
