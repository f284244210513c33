// Loads a user's module of steps, CommonJS or ES, and says what is wrong with one that cannot be used.
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import type { UserStep } from '../../../steps/user/define';
import { placeOf, thrownText, withoutExit } from '../../../steps/user/thrown';
import { InputError } from '../../base/errors';
import { decodeText, readBytes, reading } from '../../base/files/read';
import { isJsonObject } from '../../pact/cells/json';

const MAX_MODULE_BYTES = 64 * 2 ** 20;
const SHAPE = "Export a list, as module.exports = [step('…', (scenario) => { … })], or with export default.";

function adviceOn(error: unknown, path: string): string {
  const { code, message = '' } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (/find (module|package) 'pact-conformance['/]/.test(message))
    return ' Install pact-conformance in its project.';
  if (code === 'ERR_REQUIRE_ESM') return ' An ES module needs Node 20.19, or 22.12 or later.';
  const isUnread = error instanceof SyntaxError || code === 'ERR_UNKNOWN_FILE_EXTENSION';
  return isUnread && /\.[cm]?ts$/i.test(path) ? ' Compile it to JavaScript first.' : '';
}

function causeOf(error: unknown): string {
  if ((Object(error) as NodeJS.ErrnoException).code === 'ERR_REQUIRE_ASYNC_MODULE')
    return 'it, or a module that it imports, has a top-level await. Remove that';
  return (thrownText(error).split('\n')[0] ?? '').replace(/\.$/, '');
}

/** Node would take any bytes for UTF-8, and so give a phrase or a body other characters than were typed. */
function requireUtf8File(file: string): void {
  const meant = extname(file) ? undefined : ['.js', '.cjs', '.mjs'].find((end) => existsSync(file + end));
  if (meant && !existsSync(file))
    throw new InputError(`${file}: there is no such file. Did you mean ${file}${meant}?`);
  if (!reading(file, () => statSync(file)).isFile())
    throw new InputError(`${file}: this is no file, and a module of steps is needed.`);
  const bytes = readBytes(file, file, MAX_MODULE_BYTES);
  decodeText(bytes, file);
  if (bytes.subarray(0, 100).includes(0)) {
    throw new InputError(
      `${file}: Node reads a module only as UTF-8, and this seems to be UTF-16. Save it as UTF-8.`,
    );
  }
}

/** A CommonJS module's `module.exports`, or the default export of an ES module. */
function exportOf(file: string): unknown {
  const path = resolve(file);
  try {
    const exported: unknown = withoutExit((): unknown => createRequire(path)(path));
    return isJsonObject(exported) && 'default' in exported ? exported.default : exported;
  } catch (error) {
    throw new InputError(
      `${placeOf(error, file)}: this module of steps cannot be loaded: ${causeOf(error)}.${adviceOn(error, path)}`,
    );
  }
}

function kindOf(exported: unknown): string {
  if (exported instanceof Promise) return 'a promise';
  if (!isJsonObject(exported))
    return exported === undefined || exported === null ? 'nothing' : `a ${typeof exported}`;
  if ('pattern' in exported) return 'a single step';
  const names = Object.keys(exported);
  return names.length ? `the names { ${names.slice(0, 5).join(', ')} }` : 'nothing';
}

/** Completes "item 1 of its list …". */
function faultOf(item: unknown): string | undefined {
  if (Array.isArray(item)) return 'is itself a list. Spread it, as [...steps].';
  if (!isJsonObject(item) || !('pattern' in item)) return `is no step. ${SHAPE}`;
  const { pattern, run, takes } = item;
  if (pattern instanceof RegExp)
    return 'has a regular expression for its phrase. Write a Cucumber expression, as "a crew of {int}".';
  if (typeof pattern !== 'string' || pattern.trim() === '') return 'needs some text for its phrase.';
  if (pattern !== pattern.trim())
    return `has a space at an end of "${pattern}", which no step's text can have.`;
  if (typeof run !== 'function') return `needs a function after its phrase, "${pattern}".`;
  if (takes !== undefined && takes !== 'table' && takes !== 'doc string')
    return 'can take only a "table" or a "doc string".';
  return undefined;
}

export function readUserSteps(file: string): UserStep[] {
  requireUtf8File(file);
  const exported = exportOf(file);
  if (!Array.isArray(exported))
    throw new InputError(`${file}: it exports ${kindOf(exported)}, and no list of steps. ${SHAPE}`);
  for (const [index, item] of exported.entries()) {
    const fault = faultOf(item);
    if (fault) throw new InputError(`${file}: item ${index + 1} of its list ${fault}`);
  }
  return exported as UserStep[];
}
