// pact.toml is shared with other tools, so a key of ours in the wrong place gets a warning, and not an error.
import { distance } from 'fastest-levenshtein';
import { excerpt } from '../../base/text/wording';
import { KEYS } from './layer';
import { isTable } from './values';

/** Any other table at the top of the file may be another tool's. */
const KEYS_OF_TABLES = ['driver-option', 'driver-env'];

const letters = (key: string): string => key.toLowerCase().replace(/[-_]/g, '');

function warningFor(name: string, value: unknown, place: string): string[] {
  const candidates = isTable(value) ? KEYS_OF_TABLES : [...KEYS, 'data-home'];
  const key = candidates.find((each) => distance(letters(each), letters(name)) <= 1);
  const table = key === 'data-home' ? '[pact]' : '[conformance]';
  if (key === undefined || (key === name && place === table)) return [];
  const rename = key === name ? '' : `, as "${key}"`;
  return [`"${excerpt(name)}" is in ${place}, and is ignored. Put it under ${table}${rename}.`];
}

/** A warning for each of our keys that stands at the top of the file, or under [pact] by mistake. */
export function misplacedKeys(document: Record<string, unknown>): string[] {
  const shared = isTable(document.pact) ? document.pact : {};
  return [
    ...Object.entries(document).flatMap(([name, value]) => warningFor(name, value, 'no table')),
    ...Object.entries(shared).flatMap(([name, value]) => warningFor(name, value, '[pact]')),
  ];
}
