// An implementation that rejects everything would pass a rejection that has no accepted twin.
import type { Check } from '../../check/check';
import { requirementOf } from '../../check/id';
import { receivedParts } from '../../check/script/received';
import type { Script } from '../../check/script/script';

function sidesOf(script: Script): string[] {
  const contract = script.tests.map(({ interactions, additions, text }) => [interactions, additions, text]);
  const onTheWire = receivedParts(script).map((part) => ({
    ...part,
    rules: undefined,
    generators: undefined,
  }));
  return [`contract ${JSON.stringify(contract)}`, `received ${JSON.stringify(onTheWire)}`];
}

/**
 * The twins of each rejection among one feature's checks. A twin is accepted on the same version in the same
 * role, and has the same contract or receives the same. Outside our own features, any accepted row of the same
 * scenario will do too.
 */
export function twinsByRejection(checks: Check[], own: boolean): Map<Check, Check[]> {
  const numbers = new Map<string, number>();
  const numberOf = (side: string): number => numbers.get(side) ?? numbers.set(side, numbers.size).size - 1;
  const sides = new Map(
    [...new Set(checks.map(({ script }) => script))].map((script) => [script, sidesOf(script).map(numberOf)]),
  );
  const keysOf = ({ id, spec, role, script }: Check): string[] => [
    ...(sides.get(script) ?? []).map((side) => `${spec} ${role} ${side}`),
    ...(own ? [] : [requirementOf(id)]),
  ];
  const accepted = new Map<string, Check[]>();
  for (const check of checks.filter(({ script }) => script.verdict === 'accepted')) {
    for (const key of keysOf(check)) if (!accepted.get(key)?.push(check)) accepted.set(key, [check]);
  }
  return new Map(
    checks
      .filter(({ script }) => script.verdict === 'rejected' || script.verdict === 'refused')
      .map((check) => [check, [...new Set(keysOf(check).flatMap((key) => accepted.get(key) ?? []))]]),
  );
}

/**
 * The twins that the score must look up, since they lie outside the rejection's own requirement. A twin that the
 * spec does not require counts only where there is no other, so that it cannot cost a score needlessly.
 */
export function twinsToScore(rejection: Check, twins: Check[]): string[] | undefined {
  if (rejection.level !== 'must') return undefined;
  const atLevel = (level: string): Check[] => twins.filter((twin) => twin.level === level);
  const outside = atLevel('must').length
    ? atLevel('must').filter(({ id }) => requirementOf(id) !== requirementOf(rejection.id))
    : atLevel('should');
  return outside.length ? outside.map(({ id }) => id).sort() : undefined;
}
