// Refuses what no flag, variable or TOML file could hold, which the readers of settings would misread or drop.
import { inspect } from 'node:util';
import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';

/** For these, an empty list means that the flag is not given. */
const REPEATABLE = ['only', 'driverOption', 'driverEnv'];

const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** By its tag and not its prototype, as a test runner's sandbox has an `Object` of its own. */
const isPlainObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

function isPlain(key: string, value: unknown): boolean {
  if (Array.isArray(value)) return value.length ? [...value].every(isScalar) : REPEATABLE.includes(key);
  if (isPlainObject(value)) return Object.values(value).every(isScalar);
  return value === undefined || isScalar(value);
}

const shown = (value: unknown): string => excerpt(inspect(value, { breakLength: Infinity }));

export function requirePlainSettings(settings: unknown): void {
  if (!isPlainObject(settings)) {
    throw new InputError(
      `run() takes an object of settings, as { driver: "pact-js" }, not ${shown(settings)}.`,
    );
  }
  for (const [key, value] of Object.entries(settings)) {
    if (isPlain(key, value)) continue;
    const advice =
      key === 'log' ? 'It goes in the second argument.' : 'Give what its flag takes, or leave it out.';
    throw new InputError(`run(): the setting "${excerpt(key)}" cannot be ${shown(value)}. ${advice}`);
  }
}
