import { join, relative, sep } from 'node:path';
import { PACKAGE_ROOT, RUNS_FROM_SOURCE } from '../base/package';
import type { Report } from './report';

/** Prefers double quotes, which sh, cmd and PowerShell all read. Falls back on POSIX single quotes. */
function quoted(word: string): string {
  if (/^[\w./:=+-][\w./:=+@-]*$/.test(word)) return word;
  return /["$`\\!%]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

function program(): string[] {
  if (!RUNS_FROM_SOURCE) return ['npx', 'pact-conformance'];
  const bin = join(PACKAGE_ROOT, 'bin', 'pact-conformance.js');
  const near = relative(process.cwd(), bin);
  return ['node', (near.startsWith('..') ? bin : near).replaceAll(sep, '/')];
}

/** A command of ours, as it must be typed in the working folder. */
export function commandLine(...words: string[]): string {
  return [...program(), ...words].map(quoted).join(' ');
}

/** The command that runs one check of a report alone. */
export function rerunCommand(report: Report, id: string): string {
  return commandLine('run', ...(report.run?.flags ?? ['--driver', report.implementation.name]), '--only', id);
}
