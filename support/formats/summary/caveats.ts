// What a gate lets through. A green result says so, so that it is not taken for more than it is.
import { counted, figure } from '../../base/text/wording';
import { oneOfEachScenarioFirst } from '../../check/id';
import { isFailure } from '../../check/outcome';
import { explained } from '../../results/causes/explanation';
import type { GatedCheck } from '../../results/gate/gate';
import { variedText } from '../../results/repeats';
import { type Gate, knownChecks } from '../../results/report';
import type { ListSection } from './summary';

const MOST_LISTED = 10;

type Spared = 'errors' | 'notRun' | 'shoulds' | 'added' | 'addedBreaks' | 'varied';

const timesOut = ({ got = '' }: GatedCheck): boolean => /^The (driver|check) timed out/.test(got);

function spared(gate: Gate, checks: readonly GatedCheck[]): Record<Spared, GatedCheck[]> {
  const known = knownChecks({ gate });
  const added = new Map(gate.new?.map(({ id, wouldBreak }) => [id, wouldBreak]));
  const ungated = gate.baseline === undefined ? checks : [];
  return {
    errors: checks.filter(({ id, outcome }) => outcome === 'error' && known.has(id)),
    notRun: ungated.filter(({ level, outcome }) => level === 'must' && outcome === 'unsupported'),
    shoulds: ungated.filter((check) => check.level === 'should' && isFailure(check)),
    added: checks.filter(({ id }) => added.has(id)),
    addedBreaks: checks.filter(({ id }) => added.get(id)),
    varied: checks.filter(({ varied }) => varied),
  };
}

/** A list for each caveat. */
export function caveatSections(gate: Gate, checks: readonly GatedCheck[]): ListSection[] {
  const { errors, notRun, shoulds, added, addedBreaks, varied } = spared(gate, checks);
  const section = (
    heading: string,
    some: GatedCheck[],
    text: (check: GatedCheck) => string,
  ): ListSection => ({
    heading: `${heading} (${figure(some.length)})`,
    entries: oneOfEachScenarioFirst(some).map((check) => ({ id: check.id, text: text(check) })),
    most: MOST_LISTED,
  });
  const outcomeOf = (check: GatedCheck): string => `(${check.outcome}) ${explained(check)}`.trim();
  const breaking = new Set(addedBreaks);
  const since = `New since version ${gate.baselineSuiteVersion} of the suite`;
  return [
    section('Known failures that end in an error, with no verdict', errors, explained),
    section('"Must" checks that were not run', notRun, ({ got = '' }) => got),
    section('"Should" checks that failed, which only a baseline gates', shoulds, outcomeOf),
    section(`${since}, and would break the gate`, addedBreaks, outcomeOf),
    section(
      `${since}, and fine`,
      added.filter((check) => !breaking.has(check)),
      ({ outcome }) => `(${outcome})`,
    ),
    {
      ...section('Unsteady: the outcome varied', varied, (check) => `(${variedText(check)})`),
      most: undefined,
    },
  ];
}

export function caveatsOf(gate: Gate, checks: readonly GatedCheck[]): string[] {
  const { errors, notRun, shoulds, added, addedBreaks, varied } = spared(gate, checks);
  const hangs = errors.filter(timesOut);
  const musts = counted(checks.filter(({ level }) => level === 'must').length, '"must" check');
  const sentence = (count: number, one: string, many: string): string[] =>
    count > 0 ? [`${counted(count, one, many)}.`] : [];
  const fate = `, and not gated until it is updated; ${figure(addedBreaks.length)} would break the gate`;
  return [
    ...sentence(hangs.length, 'known failure now times out', 'known failures now time out'),
    ...sentence(errors.length - hangs.length, 'known failure is an error', 'known failures are errors'),
    ...sentence(
      notRun.length,
      `of ${musts} was not run, as unsupported`,
      `of ${musts} were not run, as unsupported`,
    ),
    ...sentence(shoulds.length, '"should" check failed', '"should" checks failed'),
    ...sentence(
      added.length,
      `check is new since the baseline${fate}`,
      `checks are new since the baseline${fate}`,
    ),
    ...sentence(varied.length, 'check is unsteady', 'checks are unsteady'),
  ];
}
