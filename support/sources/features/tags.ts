// What a row's tags say: its id, versions, roles, level and grounds.
import type { Tag } from '@cucumber/messages';
import { suggestion } from '../../base/text/nearest';
import { groundUrl } from '../../check/ground';
import { type Level, LEVELS } from '../../check/outcome';
import { atLeast, isSpec, ROLES, SPECS, type Role, type Spec } from '../../pact/spec';
import { anchorProblem } from '../spec-texts/anchors';
import type { Placement } from './document-index';
import { Problem } from './problem';

export interface RowTags {
  scenarioId: string;
  specs: Spec[];
  roles: Role[];
  levelOn(spec: Spec): Level;
  refs: string[];
  impliedType: boolean;
  /** Names in rules and generators that the spec lacks, and that the scenario uses on purpose. */
  unknownNames: string[];
  /** Every tag except the roles and levels, which differ from check to check. */
  others: string[];
}

export const ID_PART = /^[a-z0-9]+([.-][a-z0-9]+)*$/;

const SPEC_TAGS = ['@from:', '@until:', '@should-from:', '@must-from:'];
const ROLE_AND_LEVEL_TAGS = [...ROLES, ...LEVELS].map((name) => `@${name}`);
const PLAIN_TAGS = [...ROLE_AND_LEVEL_TAGS, '@implied-type'];
const VALUED_TAGS = ['@id:', '@ref:', '@label:', '@unknown:', ...SPEC_TAGS];

function tagProblem(name: string): string | undefined {
  if (PLAIN_TAGS.includes(name)) return undefined;
  const prefix = VALUED_TAGS.find((known) => name.startsWith(known));
  if (!prefix) {
    const guess = suggestion(name.replace(/:.*/, ':'), [...PLAIN_TAGS, ...VALUED_TAGS]);
    return `${name} is no tag of the suite.${guess} A tag of your own is written @label:NAME.`;
  }
  const value = name.slice(prefix.length);
  if (prefix === '@id:' && !ID_PART.test(value)) return `${name}: an id is lower-case words joined by "-".`;
  if (prefix === '@id:' && value === 'spec-case') return `${name} is kept for the official cases.`;
  if (prefix === '@ref:' && !groundUrl(value))
    return `${name} is no ground. Write @ref:v3/SECTION, @ref:rfc9110/5.3, or a URL.`;
  if (prefix === '@ref:') return anchorProblem(value);
  if (SPEC_TAGS.includes(prefix) && !isSpec(value))
    return `${name} names no spec version: ${SPECS.join(', ')}.`;
  return undefined;
}

function tagsOf(file: string, { tagGroups, scenarioLine }: Placement): RowTags {
  const tags = tagGroups.flat();
  for (const { name, location } of tags) {
    const cause = tagProblem(name);
    if (cause) throw new Problem(file, location.line, cause);
  }
  const problem = (cause: string): Problem => new Problem(file, scenarioLine, cause);
  const values = (prefix: string, among: readonly Tag[] = tags): string[] =>
    among.filter(({ name }) => name.startsWith(prefix)).map(({ name }) => name.slice(prefix.length));
  const named = <Name extends string>(names: readonly Name[], group: readonly Tag[]): Name[] =>
    names.filter((each) => group.some(({ name }) => name === `@${each}`));
  const innermost = (names: readonly string[]): number =>
    tagGroups.findLastIndex((group) => named(names, group).length);

  const [scenarioId, ...otherIds] = values('@id:');
  if (!scenarioId || otherIds.length) throw problem('A scenario needs exactly one @id: tag.');

  const roles = named(ROLES, tagGroups[innermost(ROLES)] ?? []);
  if (!roles.length)
    throw problem(`The scenario needs a role: ${ROLES.map((role) => `@${role}`).join(', ')}.`);

  const levelGroup = innermost(LEVELS);
  const [level, ...otherLevels] = named(LEVELS, tagGroups[levelGroup] ?? []);
  if (!level || otherLevels.length)
    throw problem('A scenario needs exactly one level: @must, @should or @open.');
  // An inner level tag also cancels the @must-from: and @should-from: tags outside it.
  const raisedOn = (spec: Spec, prefix: string): boolean =>
    (values(prefix, tagGroups.slice(levelGroup).flat()) as Spec[]).some((first) => atLeast(spec, first));

  const refs = [...new Set(values('@ref:').reverse())];
  if (!refs.length) throw problem('The scenario needs its ground, as @ref:v3/supported-matchers.');

  const specs = SPECS.filter(
    (spec) =>
      (values('@from:') as Spec[]).every((first) => atLeast(spec, first)) &&
      (values('@until:') as Spec[]).every((last) => atLeast(last, spec)),
  );
  if (!specs.length) throw problem('Its @from: and @until: tags leave no spec version.');

  return {
    scenarioId,
    specs,
    roles,
    levelOn: (spec) =>
      raisedOn(spec, '@must-from:') ? 'must' : raisedOn(spec, '@should-from:') ? 'should' : level,
    refs,
    impliedType: tags.some(({ name }) => name === '@implied-type'),
    unknownNames: values('@unknown:'),
    others: tags.map(({ name }) => name).filter((name) => !ROLE_AND_LEVEL_TAGS.includes(name)),
  };
}

const read = new WeakMap<Placement['tagGroups'], RowTags>();

/** The rows of one block of examples share their tags, which are read once. */
export function readTags(file: string, placement: Placement): RowTags {
  const tags = read.get(placement.tagGroups) ?? tagsOf(file, placement);
  read.set(placement.tagGroups, tags);
  return tags;
}
