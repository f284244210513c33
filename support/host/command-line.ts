// Parses --driver-command. Its paths are made absolute, because a driver runs in a scratch folder.
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import which from 'which';
import { InputError } from '../base/errors';
import { statOf } from '../base/files/read';
import type { Program } from '../base/process/process-group';

const POSIX_PIECE =
  /(?<gap>\s+)|'(?<single>[^']*)'|"(?<double>(?:\\.|[^"\\])*)"|\\(?<escaped>.)|(?<bare>.)/gs;
/** On Windows a backslash separates folders, and escapes nothing. */
const WINDOWS_PIECE = /(?<gap>\s+)|'(?<single>[^']*)'|"(?<double>[^"]*)"|(?<bare>.)/gs;
const CLASS_PATH_FLAGS = ['-cp', '-classpath', '--class-path'];

export function splitCommand(text: string, windows = process.platform === 'win32'): string[] {
  const refusal = (why: string): InputError => new InputError(`--driver-command ${why}`);
  const words: string[] = [];
  let inWord = false;
  for (const { groups = {} } of text.matchAll(windows ? WINDOWS_PIECE : POSIX_PIECE)) {
    const { gap, single, double, escaped, bare } = groups;
    if (bare === '"' || bare === "'") throw refusal(`has a ${bare} that is never closed: ${text}`);
    if (bare && (windows ? '|&<>' : '|&<>;`').includes(bare)) {
      throw refusal(
        `runs without a shell, so "${bare}" has no meaning. Quote it, or put the command in a script.`,
      );
    }
    if (!gap) {
      const piece = single ?? escaped ?? bare ?? (windows ? double : double?.replace(/\\(["\\$`])/g, '$1'));
      words.push(`${inWord ? words.pop() : ''}${piece}`);
    }
    inWord = !gap;
  }
  return words;
}

/** Leaves alone a word with no slash that happens to name a folder, such as `test` in `cargo test`. */
function absoluteIfPath(word: string, folder: string): string {
  if (word === '' || isAbsolute(word)) return word;
  if (/^~[\\/]/.test(word)) return join(homedir(), word.slice(1));
  const path = resolve(folder, word);
  const found = statOf(path);
  return /^\.\.?([\\/]|$)/.test(word) || found?.isFile() || (found && /[\\/]/.test(word)) ? path : word;
}

function resolveArgument(word: string, previous: string | undefined, folder: string): string {
  if (CLASS_PATH_FLAGS.includes(previous ?? '')) {
    const entries = word.split(delimiter);
    return entries.map((entry) => resolve(folder, entry)).join(delimiter);
  }
  const [, name, value] = /^([\w.-]+=)(.*)$/s.exec(word) ?? [];
  return name ? name + absoluteIfPath(value ?? '', folder) : absoluteIfPath(word, folder);
}

/** Makes absolute each word that is a path relative to `folder`. */
export function resolvePaths([command = '', ...args]: string[], folder: string): Omit<Program, 'env'> {
  const isTool = !/[\\/]/.test(command) && which.sync(command, { nothrow: true }) !== null;
  return {
    command: isTool ? command : absoluteIfPath(command, folder),
    args: args.map((word, index) => resolveArgument(word, args[index - 1], folder)),
  };
}

/** `env` holds only the NAME=VALUE words that the command begins with. */
export function parseCommand(text: string, folder: string): Program {
  const words = splitCommand(text);
  const first = words.findIndex((word) => !/^[A-Za-z_]\w*=/.test(word));
  if (!words[first])
    throw new InputError('--driver-command names no program. Give one, as "node driver.js".');
  const settings = words.slice(0, first).map((word) => {
    const at = word.indexOf('=');
    return [word.slice(0, at), absoluteIfPath(word.slice(at + 1), folder)] as const;
  });
  return { ...resolvePaths(words.slice(first), folder), env: Object.fromEntries(settings) };
}
