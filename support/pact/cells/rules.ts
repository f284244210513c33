import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';
import type { Generators, RuleList, Rules } from '../interaction';
import { splitEntries } from './entries';
import { isJsonObject, parseJsonCell } from './json';
import { parsePlace } from './place';

type ByPlace<Value> = Partial<
  Record<'path' | 'status', Value> & Record<'body' | 'header' | 'query' | 'metadata', Record<string, Value>>
>;

/** `$.id: {"match": "integer"}; header Accept: OR [{…}, {…}]` */
export function parseRulesCell(cell: string): Rules {
  return byPlace(cell, ruleList, 'Write its rules as one list: [{…}, {…}].');
}

/** `$.id: {"type": "Uuid"}; status: {"type": "RandomInt", "min": 200, "max": 299}` */
export function parseGeneratorsCell(cell: string): Generators {
  return byPlace(cell, generator, 'A place has one generator.');
}

function byPlace<Value>(cell: string, parse: (text: string) => Value, ifRepeated: string): ByPlace<Value> {
  const result: ByPlace<Value> = {};
  const seen = new Set<string>();
  for (const entry of splitEntries(cell)) {
    const place = parsePlace(entry.place);
    const name = 'name' in place ? place.name : '';
    const identity = `${place.category} ${place.category === 'header' ? name.toLowerCase() : name}`;
    if (seen.has(identity))
      throw new InputError(`The place "${excerpt(entry.place)}" is repeated. ${ifRepeated}`);
    seen.add(identity);

    const value = parse(entry.value);
    if (!('name' in place)) result[place.category] = value;
    // Assigning to `__proto__` would set the prototype instead.
    else Object.defineProperty((result[place.category] ??= {}), name, { value, ...ORDINARY });
  }
  return result;
}

const ORDINARY = { enumerable: true, writable: true, configurable: true };

function ruleList(text: string): RuleList {
  const word = /^(OR|AND)/i.exec(text)?.[0] ?? '';
  const value = parseJsonCell(text.slice(word.length));
  const combine = word.toUpperCase() === 'OR' ? 'OR' : 'AND';
  const matchers: unknown[] = Array.isArray(value) ? value : [value];
  const wellCombined = word === '' || (word === combine && Array.isArray(value));
  if (wellCombined && matchers.length > 0 && matchers.every(isJsonObject)) return { combine, matchers };
  throw new InputError(
    `${excerpt(text)} is not a rule. Write {…}, [{…}, {…}] for all of them, or OR [{…}, {…}].`,
  );
}

function generator(text: string): Record<string, unknown> {
  const value = text.startsWith('{') ? parseJsonCell(text) : undefined;
  if (isJsonObject(value)) return value;
  throw new InputError(
    `${excerpt(text)} is not a generator. Write one JSON object, such as {"type": "Uuid"}.`,
  );
}
