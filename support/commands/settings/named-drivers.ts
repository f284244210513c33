// Reads --drivers, and deals each --driver-option to its driver.
import { homedir } from 'node:os';
import { basename, resolve } from 'node:path';
import * as values from './values';
import { InputError } from '../../base/errors';
import { isSpec } from '../../pact/spec';
import { excerpt } from '../../base/text/excerpt';
import { suggestion } from '../../base/text/nearest';

export interface Entrant {
  /** As in --drivers: the label, if it has one. */
  name: string;
  /** The name as one segment of a baseline's id. */
  key: string;
  /** As --driver takes it. */
  driver: string;
  options: Record<string, string>;
}

const LABELLED = /^([A-Za-z0-9][\w.+-]*)=(.*)$/s;
const LABEL_ADVICE = 'Give it a label, as in --drivers next=pact-ffi,last=pact-ffi@0.4.28.';

function entrantOf(typed: string): Entrant {
  const [, label, choice = typed] = LABELLED.exec(typed) ?? [];
  const driver = values.driver(choice, { name: 'Each of --drivers', home: homedir() });
  const key = label ?? basename(resolve(driver)).replace(/[^\w.@+-]/g, '_');
  if (isSpec(key)) {
    throw new InputError(`--drivers: in an id, "${key}" would read as a spec version. ${LABEL_ADVICE}`);
  }
  return { name: label ?? typed, key, driver, options: {} };
}

function dealOption(entrants: Entrant[], target: string, value: string): void {
  const [, owner, option = target] = /^(.+):([^:]+)$/.exec(target) ?? [];
  const keys = entrants.map(({ key }) => key);
  if (owner === undefined && entrants.length > 1) {
    const example = excerpt(`${keys[0]}:${option}=${value}`);
    throw new InputError(`--driver-option must say which driver it is for, as in ${example}.`);
  }
  const entrant = entrants.find(({ name, key }) => owner === undefined || owner === name || owner === key);
  if (!entrant) {
    const hint = suggestion(owner ?? '', keys);
    throw new InputError(`--driver-option: "${excerpt(owner ?? '')}" is not among --drivers.${hint}`);
  }
  entrant.options[option] = value;
}

export function readEntrants(list: string, options: string[] = []): Entrant[] {
  const entrants = list.split(',').map((typed) => entrantOf(typed.trim()));
  const twin = entrants.find(({ key }, index) => entrants.findIndex((other) => other.key === key) < index);
  if (twin) throw new InputError(`--drivers: a second driver is called "${twin.key}". ${LABEL_ADVICE}`);
  const given = values.driverOptions(options, { name: '--driver-option', home: homedir() });
  for (const [target, value] of Object.entries(given)) dealOption(entrants, target, value);
  return entrants;
}
