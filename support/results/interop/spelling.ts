// Where two pact files differ as JSON. If both state the same contract and a verifier fails on only one, the
// cause is among these differences.
import { parse, stringify } from 'lossless-json';
import { clipped } from '../../base/text/wording';
import { type Fields, isFields } from '../../judge/written-pact/tree';

const LONGEST_VALUE = 120;

const isContainer = (value: unknown): value is Fields => isFields(value) || Array.isArray(value);

const shown = (value: unknown): string => stringify(value) ?? 'nothing';

/** The order of interactions is the writer's to choose. */
function sorted(value: unknown): unknown {
  const descriptionOf = (each: unknown): string => shown(isContainer(each) ? each.description : each);
  if (!Array.isArray(value)) return value;
  return value.toSorted((one, other) => (descriptionOf(one) < descriptionOf(other) ? -1 : 1));
}

function compare(suites: unknown, written: unknown, path: string): string[] {
  // A library puts its own name and version in the metadata, so those always differ.
  if (/^\/metadata\/(?!pact-?specification)/i.test(path)) return [];
  const [ours, theirs] = [suites, written].map((value) =>
    /^\/(interactions|messages)$/.test(path) ? sorted(value) : value,
  );
  if (isContainer(ours) && isContainer(theirs) && Array.isArray(ours) === Array.isArray(theirs)) {
    const keys = [...new Set([...Object.keys(ours), ...Object.keys(theirs)])];
    return keys.flatMap((key) => compare(ours[key], theirs[key], `${path}/${key}`));
  }
  if (shown(ours) === shown(theirs)) return [];
  const [had, has] = [ours, theirs].map((value) => clipped(shown(value), LONGEST_VALUE));
  return [`${path || '/'}: ${has}, where the suite has ${had}`];
}

/** Empty if the written file is no JSON, which `pactDifferences` already reports. */
export function spellingDifferences(suites: string, written: string): string[] {
  try {
    return compare(parse(suites), parse(written), '');
  } catch {
    return [];
  }
}
