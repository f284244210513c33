import type { z } from 'zod';
import { InputError } from '../../base/errors';
import { keyPath, PLAIN_MESSAGES, refuseNewerFormat } from '../../base/files/format';
import { readText } from '../../base/files/read';
import { parseTomlFile } from '../../base/files/toml';
import { suggestion } from '../../base/text/nearest';
import { globIndex } from '../../check/glob';
import {
  BASELINE_FORMAT_VERSION,
  baselineSchema,
  type Group,
  groupSchema,
  type Section,
} from './baseline-schema';
import { lineOf } from './toml-places';

export interface Baseline {
  /** The file, as it was named. */
  path: string;
  implementation: string;
  suiteVersion: string;
  groups: Record<Section, Group[]>;
  /** The reason under which a section lists a check, if it does. */
  reasonFor(section: Section, id: string): string | undefined;
}

export interface Excuse {
  kind: 'failure' | 'flaky';
  reason: string;
}

/** An entry that is the id itself beats a glob; among globs, the first in the file wins. */
function reasonFinder(groups: readonly Group[]): (id: string) => string | undefined {
  const places = new Map<string, number>();
  for (const [place, { checks }] of groups.entries()) {
    for (const entry of checks) if (!places.has(entry)) places.set(entry, place);
  }
  const matching = globIndex([...places.keys()]);
  const firstPlace = (id: string): number => Math.min(...matching(id).map((entry) => places.get(entry) ?? 0));
  return (id) => groups[places.get(id) ?? firstPlace(id)]?.reason;
}

function shapeError(text: string, path: string, issues: readonly z.core.$ZodIssue[]): InputError {
  // zod reports a misspelt key twice, as unknown and as missing. The first tells the user more.
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  if (unknown) {
    const [key = ''] = unknown.keys;
    const keys = Object.keys((unknown.path.length > 0 ? groupSchema : baselineSchema).shape);
    const line = lineOf(text, [...unknown.path, key]);
    return new InputError(`${path}:${line}: a baseline has no key "${key}".${suggestion(key, keys)}`);
  }
  const { path: place = [], message = '' } = issues[0] ?? {};
  const isSingleTable = place.length === 1 && message.includes('expected array');
  const cause = isSingleTable ? `start each group with [[${keyPath(place)}]]` : message;
  return new InputError(
    `${path}:${lineOf(text, place)}: not a valid baseline, at ${keyPath(place)}: ${cause}.`,
  );
}

export function parseBaseline(text: string, path: string): Baseline {
  const data = parseTomlFile(text, path);
  refuseNewerFormat(path, 'baseline', data['format-version'], BASELINE_FORMAT_VERSION);
  const parsed = baselineSchema.safeParse(data, PLAIN_MESSAGES);
  if (!parsed.success) throw shapeError(text, path, parsed.error.issues);

  const {
    implementation,
    'suite-version': suiteVersion,
    'known-failure': failures,
    flaky,
    unsupported,
  } = parsed.data;
  const finders = {
    'known-failure': reasonFinder(failures),
    flaky: reasonFinder(flaky),
    unsupported: reasonFinder(unsupported),
  };
  return {
    path,
    implementation,
    suiteVersion,
    groups: { 'known-failure': failures, flaky, unsupported },
    reasonFor: (section, id) => finders[section](id),
  };
}

export function readBaseline(path: string): Baseline {
  return parseBaseline(readText(path), path);
}

/** Why the check may fail, if the baseline lets it. A flaky entry beats a known failure, so it can exempt one check of a glob. */
export function excuseFor(baseline: Baseline, id: string): Excuse | undefined {
  const flaky = baseline.reasonFor('flaky', id);
  if (flaky !== undefined) return { kind: 'flaky', reason: flaky };
  const reason = baseline.reasonFor('known-failure', id);
  return reason === undefined ? undefined : { kind: 'failure', reason };
}

export function requireImplementation(baseline: Baseline, name: string): void {
  if (baseline.implementation === name) return;
  throw new InputError(
    `${baseline.path} is a baseline of "${baseline.implementation}", but the implementation is "${name}". ` +
      'Name its own baseline, or make one at a new path with --update-baseline.',
  );
}
