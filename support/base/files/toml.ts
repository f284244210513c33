import { parse, TomlError } from 'smol-toml';
import { InputError, messageOf } from '../errors';
import { printable } from '../text/printable';

/** The line itself is never quoted: pact.toml is shared with other tools, and may hold a broker's password. */
function adviceOn(line: string, cause: string): string {
  if (/escape/.test(cause)) return ' Write a Windows path with /, or put it in single quotes.';
  if (/[^\S \t]|\p{Cf}/u.test(line))
    return ' The line has a no-break space or an invisible character. Retype it.';
  if (/[“”‘’]/.test(line)) return ' Write straight quotes, not curly ones.';
  if (line.startsWith('```')) return ' Remove the Markdown fence.';
  return /=\s*[^\s"'[{]/.test(line) ? ' Text needs quotes, as in name = "text".' : '';
}

/** Parses a file's text, or names the line and column at which it stops being TOML. */
export function parseTomlFile(text: string, path: string): Record<string, unknown> {
  try {
    // Another tool's table in pact.toml may hold an integer too large for a JavaScript number.
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const cause = printable(messageOf(error).replace(/^Invalid TOML document: |\n.*/gs, ''));
    if (!(error instanceof TomlError)) throw new InputError(`${path}: not valid TOML: ${cause}.`);
    const advice = adviceOn(text.split('\n')[error.line - 1] ?? '', cause);
    throw new InputError(`${path}:${error.line}:${error.column}: not valid TOML: ${cause}.${advice}`);
  }
}
