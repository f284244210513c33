// An implementation that rejects everything would pass a rejection that has no accepted twin.
import type { Check } from '../../check/check';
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
 * The rejections among one feature's checks that have no twin. A twin is accepted on the same version in the
 * same role, and has the same contract or receives the same. Outside our own features, any accepted row of
 * the same scenario will do too.
 */
export function withoutTwin(checks: Check[], own: boolean): Check[] {
  const numbers = new Map<string, number>();
  const numberOf = (side: string): number => numbers.get(side) ?? numbers.set(side, numbers.size).size - 1;
  const sides = new Map(
    [...new Set(checks.map(({ script }) => script))].map((script) => [script, sidesOf(script).map(numberOf)]),
  );
  const keysOf = ({ id, spec, role, script }: Check): string[] => [
    ...(sides.get(script) ?? []).map((side) => `${spec} ${role} ${side}`),
    ...(own ? [] : [id.slice(0, id.lastIndexOf('/'))]),
  ];
  const accepted = new Set(checks.filter(({ script }) => script.verdict === 'accepted').flatMap(keysOf));
  return checks.filter(
    (check) =>
      (check.script.verdict === 'rejected' || check.script.verdict === 'refused') &&
      !keysOf(check).some((key) => accepted.has(key)),
  );
}
