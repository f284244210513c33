// Reads the values at a generator's target, both in the contract's example and in what the implementation sent.
import { unescape } from 'node:querystring';
import { InputError } from '../../base/errors';
import type { Observation } from '../../check/observation';
import { currentInteraction, givenPart } from '../../check/script/contract';
import { kindOf, KINDS, type Part } from '../../check/script/part';
import { currentTest, type Script } from '../../check/script/script';
import { isJsonType } from '../../pact/body/media-type';
import { parsePlace, type Place } from '../../pact/cells/place';
import { headerValues, splitTarget, transferOf, type Transfer } from '../../pact/transfer';
import { readJson } from '../expectations/same-body';
import { bodyValues, parsePath } from './body-values';

export interface GeneratedPlace {
  name: string;
  /** Whether its values have JSON types. Elsewhere all is text, which may spell a number or a boolean. */
  typed: boolean;
  /** The example's values: several under a wildcard or a repeated name, none if the example lacks the name. */
  examples: unknown[];
  /** The values found in each request, response or message that the implementation sent. */
  valuesIn(seen: Observation): unknown[][];
}

function readerOf(place: Place, contentType: string | null): (transfer: Transfer) => unknown[] {
  switch (place.category) {
    case 'body': {
      const path = parsePath(place.name);
      return ({ bytes }) => bodyValues(bytes, contentType, path);
    }
    case 'path':
      return ({ target }) => [unescape(splitTarget(target).path)];
    case 'query':
      return ({ target }) => new URLSearchParams(splitTarget(target).queryString).getAll(place.name);
    case 'header':
      return ({ headers }) => headerValues(headers, place.name);
    case 'status':
      return ({ status }) => [String(status)];
    case 'metadata':
      return ({ metadata = {} }) =>
        Object.hasOwn(metadata, place.name) ? [readJson(JSON.stringify(metadata[place.name]))] : [];
  }
}

function partOf(script: Script, response: number | undefined): Part {
  const interaction = currentInteraction(script);
  if (currentTest(script).interactions.length > 1) {
    throw new InputError('This step needs a contract of one interaction.');
  }
  if (response === undefined) return givenPart(script);
  const isHandedOver = script.role === 'message-consumer' && interaction.type === 'sync-message';
  const part = isHandedOver ? interaction.responses[response - 1] : undefined;
  if (!part) throw new InputError(`No handler gets a response ${response} of a synchronous message here.`);
  return part;
}

/** `name` is a place, or "PLACE of response 2" in a synchronous message. */
export function generatedPlace(script: Script, name: string): GeneratedPlace {
  const [, placeName = name, number] = /^(.*) of response (\d+)$/.exec(name) ?? [];
  const response = number === undefined ? undefined : Number(number);
  const place = parsePlace(placeName);
  const part = partOf(script, response);
  if (!['body', ...KINDS[kindOf(part)].places].includes(place.category)) {
    throw new InputError(
      `The role ${script.role} gives out a ${kindOf(part)}, which has no ${place.category}.`,
    );
  }
  const example = transferOf(part);
  const read = readerOf(place, example.contentType);
  const examples = read(example);
  if (place.category === 'body' && !examples.length) {
    throw new InputError(`The contract's body has nothing at ${place.name}.`);
  }
  const givenOut = ({ produced }: Observation): Transfer[] =>
    script.role === 'message-consumer' ? produced.slice(response ?? 0).slice(0, 1) : produced;
  return {
    name,
    typed: place.category === 'metadata' || (place.category === 'body' && isJsonType(example.contentType)),
    examples,
    valuesIn: (seen) => givenOut(seen).map(read),
  };
}
