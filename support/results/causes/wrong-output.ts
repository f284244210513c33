// Names the cause where the verdict is not what failed, but what the library wrote, generated or sent.
import { groupedBy } from '../../base/collections';
import { type Failure, placeOf } from './suspects';

/** What is wrong, and a detail that may tell two faults apart. */
type Finding = [what: string, detail?: string];

/** With this many details, it is one broad fault and not several narrow ones. */
const MOST_DETAILS = 6;

const WRITTEN_PLACE =
  /(?:^| at )\/(?:(?:interactions|messages)\/\d+(?:\/(?:request|response)(?=\/[a-z]))?\/)?(\w+)/;
const GENERATED_PLACE = /^(\$\S*|path|status|(?:header|query|metadata) \S+) (?:was|had)/;

function writtenFinding({
  check: { got = '', expected = '' },
  rules,
  generators,
  bodyType,
}: Failure): Finding | undefined {
  const field = (WRITTEN_PLACE.exec(got.startsWith('/') ? got : '') ?? WRITTEN_PLACE.exec(expected))?.[1];
  if (field === undefined || !expected.includes('written pact')) return undefined;
  if (/(^| at )\/metadata/.test(got.startsWith('/') ? got : expected))
    return ['The written pact is wrong in its version or other metadata'];
  const rule = /in place of .*?"match":"(\w+)"/.exec(got)?.[1] ?? rules[0];
  const detail = { matchingRules: rule, generators: generators[0] }[field];
  // V3 and V4 spell some fields differently.
  const name = field.replace('metaData', 'metadata').replace(/^providerState$/, 'providerStates');
  return [`The written pact is wrong in its ${name}`, /body|contents/.test(field) ? bodyType : detail];
}

/** The type of the generator that the scenario puts on the place that `got` names. */
function generatorOf({ check: { got = '', steps = '' }, generators }: Failure): string | undefined {
  const place = GENERATED_PLACE.exec(got)?.[1];
  if (place === undefined) return undefined;
  const after = steps.split(`${place}: {`).slice(1);
  const types = after.flatMap((text) => /^[^}]*"type": ?"([A-Z]\w+)"/.exec(text)?.[1] ?? []);
  return types[0] ?? generators.join(' or ');
}

function otherFinding({ check: { got = '' }, words, bodyType }: Failure): Finding {
  const [, header, state] = /^the header (\S+) was( missing)?/.exec(got) ?? [];
  if (header) return [`A header that the library sent is ${state ? 'missing' : 'wrong'}`, header];
  if (got.startsWith('the body was'))
    return ['A body that the library gave out is wrong', bodyType ?? 'JSON'];
  if (got.startsWith('the calls')) return ['The provider is called wrongly', words];
  if (got.startsWith('mismatches of')) return ['A mismatch is reported wrongly', words];
  return [`Wrong result: ${words || 'no word of why'}`];
}

/** Gives a summary for each of the failures. */
export function outputSummaries(failures: Failure[]): Map<Failure, string> {
  const isInJson = (failure: Failure): boolean =>
    failure.check.got?.startsWith('$') === true && !failure.bodyType;
  const complaintOf = (failure: Failure): string =>
    `${generatorOf(failure)} ${/ (was|had) .*/.exec(failure.words)?.[0]}`;
  const inJson = new Set(failures.filter(isInJson).map(complaintOf));

  function findingOf(failure: Failure): Finding {
    const generator = generatorOf(failure);
    if (generator === undefined) return writtenFinding(failure) ?? otherFinding(failure);
    if (inJson.has(complaintOf(failure))) return [`The ${generator} generator gives a wrong value`];
    // It does not go wrong like this in a JSON body, so the place is at fault.
    const part = /^\w+/.exec(failure.check.got ?? '')?.[0];
    return [`A generated value is wrong ${placeOf(part ? { part } : failure)}`, generator];
  }

  const findings = failures.map((failure) => ({ failure, finding: findingOf(failure) }));
  return new Map(
    groupedBy(findings, ({ finding }) => finding[0]).flatMap(([what, members]) => {
      const isBroad = new Set(members.map(({ finding }) => finding[1])).size >= MOST_DETAILS;
      return members.map(({ failure, finding: [, detail] }): [Failure, string] => [
        failure,
        detail && !isBroad ? `${what}: ${detail}` : what,
      ]);
    }),
  );
}
