// Reads --drivers, and assigns each --driver-option to its driver.
import { basename, resolve } from 'node:path';
import { InputError } from '../../base/errors';
import { suggestion } from '../../base/text/nearest';
import { excerpt } from '../../base/text/wording';
import { isSpec } from '../../pact/spec';
import * as values from './values';

export interface NamedDriver {
  /** The item of --drivers, exactly as typed. */
  typed: string;
  /** The name in reports: the label if there is one, else the item as typed. */
  name: string;
  /** The name as one segment of a baseline's id. */
  key: string;
  /** As --driver takes it. */
  driver: string;
  driverOptions: Record<string, string>;
}

const LABELLED = /^([A-Za-z0-9][\w.+-]*)=(.*)$/s;
const LABEL_ADVICE = 'Give it a label, as in --drivers next=pact-ffi,last=pact-ffi@0.4.28.';

function namedDriver(typed: string, home: string): NamedDriver {
  const [, label, choice = typed] = LABELLED.exec(typed) ?? [];
  const driver = values.driver(choice, { name: 'Each of --drivers', home });
  const key = label ?? basename(resolve(driver)).replace(/[^\w.@+-]/g, '_');
  if (isSpec(key)) {
    throw new InputError(`--drivers: in an id, "${key}" would read as a spec version. ${LABEL_ADVICE}`);
  }
  return { typed, name: label ?? typed, key, driver, driverOptions: {} };
}

function assignOption(drivers: NamedDriver[], target: string, value: string): void {
  const [, owner, option = target] = /^(.+):([^:]+)$/.exec(target) ?? [];
  const keys = drivers.map(({ key }) => key);
  if (owner === undefined && drivers.length > 1) {
    const example = excerpt(`${keys[0]}:${option}=${value}`);
    throw new InputError(`--driver-option must say which driver it is for, as in ${example}.`);
  }
  const named = drivers.find(({ name, key }) => owner === undefined || owner === name || owner === key);
  if (!named) {
    const hint = suggestion(owner ?? '', keys);
    throw new InputError(`--driver-option: "${excerpt(owner ?? '')}" is not among --drivers.${hint}`);
  }
  named.driverOptions[option] = value;
}

export function readNamedDrivers(
  list: string,
  options: Record<string, string> | undefined,
  home: string,
): NamedDriver[] {
  const drivers = list.split(',').map((typed) => namedDriver(typed.trim(), home));
  const twin = drivers.find(({ key }, index) => drivers.findIndex((other) => other.key === key) < index);
  if (twin) throw new InputError(`--drivers: a second driver is called "${twin.key}". ${LABEL_ADVICE}`);
  for (const [target, value] of Object.entries(options ?? {})) assignOption(drivers, target, value);
  return drivers;
}
