// Validates and converts each kind of setting, given as text (a flag or a variable) or as a TOML value.
import { resolve, join } from 'node:path';
import parseTags from '@cucumber/tag-expressions';
import { InputError, messageOf } from '../../base/errors';
import { printable } from '../../base/text/printable';
import { excerpt } from '../../base/text/wording';
import { SET_BY_RUNNER } from '../../host/environment';
import { isJsonObject } from '../../pact/cells/json';
import { isSpec, type Spec, SPECS } from '../../pact/spec';

export interface Origin {
  /** The flag, the variable, or the file and key, as an error names it. */
  name: string;
  home: string;
  /** The folder of the file that the value is from. */
  folder?: string;
}

const MAX_TIMEOUT_SECONDS = 86_400;

function refuse(value: unknown, origin: Origin, wanted: string): never {
  const shown = typeof value === 'string' ? `"${excerpt(value)}"` : excerpt(describe(value));
  throw new InputError(`${origin.name} must be ${wanted}, not ${shown}.`);
}

function describe(value: unknown): string {
  if (value instanceof Date) return 'a date';
  if (Array.isArray(value)) return value.length ? 'a list' : 'an empty list';
  return isTable(value) ? 'a table' : String(value);
}

export const isTable = (value: unknown): value is Record<string, unknown> =>
  isJsonObject(value) && !(value instanceof Date);

export function text(value: unknown, origin: Origin): string {
  if (typeof value === 'string' && value.trim() !== '' && !value.includes('\0')) return value;
  return refuse(value, origin, 'some text');
}

export function texts(value: unknown, origin: Origin): string[] {
  return (Array.isArray(value) ? value : [value]).map((each) => text(each, origin));
}

export function path(value: unknown, origin: Origin): string {
  const typed = text(value, origin);
  if (typed.startsWith('~')) return join(origin.home, typed.slice(1));
  return origin.folder === undefined ? typed : resolve(origin.folder, typed);
}

/** NAME, NAME@VERSION, or the path of a driver's folder. */
export function driver(value: unknown, origin: Origin): string {
  const typed = text(value, origin).trim();
  return /^[.~]|[\\/]/.test(typed) ? path(typed, origin) : typed;
}

/** Keeps the file's folder, against which the command's paths are resolved once it is split into words. */
export function command(value: unknown, origin: Origin): { text: string; folder?: string } {
  return { text: text(value, origin), folder: origin.folder };
}

/** Reads a table, or a list of texts that each have the `form` KEY=VALUE. */
function pairs(value: unknown, origin: Origin, form: string): [string, string][] {
  const typed = isTable(value)
    ? Object.entries(value).map(([key, each]) =>
        typeof each === 'object' ? refuse(each, origin, 'a table of plain values') : `${key}=${String(each)}`,
      )
    : value;
  return texts(typed, origin).map((pair) => {
    const [, key = '', each = ''] = /^\s*([^=\s]+)=(.*)$/s.exec(pair) ?? refuse(pair, origin, form);
    return [key, each];
  });
}

export function driverOptions(value: unknown, origin: Origin): Record<string, string> {
  // Only the driver knows which options are paths, so only those that look like one are resolved.
  const resolved = (option: string): string =>
    /^(~|\.\.?)($|[\\/])/.test(option) ? path(option, origin) : option;
  return Object.fromEntries(pairs(value, origin, 'KEY=VALUE').map(([key, each]) => [key, resolved(each)]));
}

export function driverEnv(value: unknown, origin: Origin): Record<string, string> {
  const variables = pairs(value, origin, 'NAME=VALUE');
  const [taken] = variables.find(([name]) => SET_BY_RUNNER.test(name)) ?? [];
  if (taken) throw new InputError(`${origin.name} cannot set ${taken}: the runner sets it for each driver.`);
  return Object.fromEntries(variables);
}

export function boolean(value: unknown, origin: Origin): boolean {
  const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
  if (['true', '1', 'yes', 'on'].includes(word)) return true;
  if (['false', '0', 'no', 'off'].includes(word)) return false;
  return refuse(value, origin, 'true or false');
}

export function specs(value: unknown, origin: Origin): Spec[] {
  const wanted = `one or more of ${SPECS.join(', ')}`;
  const named = (Array.isArray(value) ? value : [value])
    .flatMap((each) =>
      typeof each === 'object' ? refuse(each, origin, wanted) : String(each).split(/[\s,]+/),
    )
    .filter(Boolean)
    .map((typed) => {
      const spec = `v${typed.replace(/^v/i, '').replace(/(\.0){1,2}$/, '')}`;
      return isSpec(spec) ? spec : refuse(typed, origin, wanted);
    });
  return named.length ? SPECS.filter((spec) => named.includes(spec)) : refuse(value, origin, wanted);
}

/** An empty expression selects everything, as in Cucumber, so a flag can cancel a configured filter. */
export function tags(value: unknown, origin: Origin): string | undefined {
  if (value === '') return undefined;
  const expression = text(value, origin);
  try {
    parseTags(expression);
    return expression;
  } catch (error) {
    throw new InputError(
      `${origin.name}: ${printable(messageOf(error)).replaceAll('\n', ' ')} Write it like "@must and not @http-provider".`,
    );
  }
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && /^(\d+|\d*\.\d+)$/.test(value.trim()) ? Number(value) : NaN;
}

export const countUpTo =
  (most: number) =>
  (value: unknown, origin: Origin): number => {
    const count = numberOf(value);
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    return refuse(value, origin, `a whole number from 1 to ${most}`);
  };

export function milliseconds(value: unknown, origin: Origin): number {
  const seconds = numberOf(value);
  if (seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS) return Math.max(1, Math.round(seconds * 1000));
  return refuse(value, origin, `a number of seconds, above 0 and at most ${MAX_TIMEOUT_SECONDS}`);
}

export function shard(value: unknown, origin: Origin): { index: number; total: number } {
  const match = typeof value === 'string' ? /^(\d{1,6})\/(\d{1,6})$/.exec(value.trim()) : null;
  const [index, total] = [Number(match?.[1]), Number(match?.[2])];
  if (index >= 1 && index <= total) return { index, total };
  return refuse(value, origin, 'I/N with I from 1 to N, such as 2/3');
}
