// Compares a pact that a library wrote with the one that the suite writes for the same contract.
import { messageOf } from '../../base/errors';
import { below } from '../../pact/file/pointer';
import type { Spec } from '../../pact/spec';
import { readJson } from '../expectations/same-body';
import { interactionDifferences } from './interaction';
import { child, difference, isFields, treeDifferences, type Difference, type Fields } from './tree';

export type { Difference } from './tree';

function identityOf(pact: Fields, spec: Spec): Fields {
  const stated = child(child(pact.metadata, 'pactSpecification'), 'version');
  // Only V4 prescribes the spelling of its number.
  const version = spec !== 'v4' && typeof stated === 'string' ? stated.replace(/^\d\.\d$/, '$&.0') : stated;
  return {
    consumer: { name: child(pact.consumer, 'name') },
    provider: { name: child(pact.provider, 'name') },
    metadata: { pactSpecification: { version } },
  };
}

/** Compares interactions in any order. Those that share a description are paired by fewest differences. */
function listDifferences(path: string, expected: unknown, written: unknown, spec: Spec): Difference[] {
  if (!Array.isArray(expected) || !Array.isArray(written)) return treeDifferences(path, expected, written);
  const [ours, theirs]: [unknown[], unknown[]] = [expected, written];
  const candidates = ours.flatMap((one, index) =>
    theirs.flatMap((other, place) => {
      if (!isFields(one) || !isFields(other) || one.description !== other.description) return [];
      const found = interactionDifferences({ path: below(path, index), expected: one, written: other }, spec);
      return [{ index, place, found }];
    }),
  );
  const paired = new Map<number, Difference[]>();
  const taken = new Set<number>();
  for (const { index, place, found } of candidates.sort((a, b) => a.found.length - b.found.length)) {
    if (paired.has(index) || taken.has(place)) continue;
    paired.set(index, found);
    taken.add(place);
  }
  const descriptionOf = (one: unknown): unknown => child(one, 'description') ?? one;
  const extra = theirs.filter((_, place) => !taken.has(place));
  return [
    ...ours.flatMap(
      (one, index) => paired.get(index) ?? difference(below(path, index), descriptionOf(one), undefined),
    ),
    ...extra.map((other) => difference(below(path, '-'), undefined, descriptionOf(other))),
  ];
}

function documentDifferences(expected: Fields, writtenText: string, spec: Spec): Difference[] {
  const written = readJson(writtenText);
  if (!isFields(written)) return [{ ...difference('', undefined, writtenText), expected: 'a JSON object' }];
  return [
    ...treeDifferences('', identityOf(expected, spec), identityOf(written, spec)),
    ...['interactions', 'messages'].flatMap((name) =>
      listDifferences(below('', name), expected[name] ?? [], written[name] ?? [], spec),
    ),
  ];
}

/** Returns no differences if the two files state the same contract. */
export function pactDifferences(expectedText: string, writtenText: string, spec: Spec): Difference[] {
  const expected = readJson(expectedText);
  if (!isFields(expected)) throw new Error('The expected pact is no JSON object.');
  try {
    return documentDifferences(expected, writtenText, spec);
  } catch (error) {
    // The file may nest deeper than the stack allows, or hold an object that looks like a LosslessNumber.
    return [{ path: '', expected: 'a pact', written: `JSON that cannot be compared (${messageOf(error)})` }];
  }
}

export function describeDifference({ path, expected = 'nothing', written = 'nothing' }: Difference): string {
  return `${path || 'the file'} has ${written} in place of ${expected}`;
}
