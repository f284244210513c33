// The figures and words in which every format tells of the grid.
import { groupedBy, scenarioOf } from '../../check/id';
import { counted, figure } from '../../base/text/wording';
import { commandLine } from '../../results/rerun';
import { isFailure } from '../../results/score';
import { type PairedCheck, pairedChecks } from '../../results/interop/pair-checks';
import type { InteropReport, PairCheck } from '../../results/interop/report';
import type { PairTally } from '../web/interop-view';

/** The failures of one scenario that have one culprit. */
export interface Cause {
  culprit: string;
  scenario: string;
  falsePass: boolean;
  /** Whether the baseline excuses them. */
  known: boolean;
  count: number;
  example: PairedCheck;
}

export const CORNER = 'writer \\ verifier';

export function tallyOf(checks: readonly PairCheck[]): PairTally {
  const count = (test: (check: PairCheck) => unknown): number => checks.filter(test).length;
  return {
    passed: count(({ outcome }) => outcome === 'passed'),
    falsePasses: count(({ falsePass }) => falsePass),
    otherFailures: count((check) => isFailure(check) && !check.falsePass),
    unsupported: count(({ outcome }) => outcome === 'unsupported'),
  };
}

/** A line for each writer: its name, and a cell for each verifier. */
export function gridOf({ drivers, pairs }: InteropReport, cell: (tally: PairTally) => string): string[][] {
  return drivers.map(({ name }) => [
    name,
    ...pairs.filter(({ writer }) => writer === name).map(({ checks }) => cell(tallyOf(checks))),
  ]);
}

export function passedCell({ passed, falsePasses, otherFailures }: PairTally): string {
  const ran = passed + falsePasses + otherFailures;
  return ran > 0 ? `${passed}/${ran}` : '-';
}

export const falsePassCell = (tally: PairTally): string =>
  passedCell(tally) === '-' ? '-' : String(tally.falsePasses);

export const FAULT_HEAD = ['At fault', 'False passes', 'Other failures'];

function culpritOf({ blame, writer, verifier }: PairedCheck): string {
  if (blame === 'writer') return `the writer ${writer}`;
  return blame === 'verifier' ? `the verifier ${verifier}` : 'unsettled';
}

const failuresOf = (report: InteropReport): PairedCheck[] => pairedChecks(report).filter(isFailure);

export function faultRows(report: InteropReport): string[][] {
  return groupedBy(failuresOf(report), culpritOf).map(([culprit, checks]) => {
    const { falsePasses, otherFailures } = tallyOf(checks);
    return [culprit, String(falsePasses), String(otherFailures)];
  });
}

/** What breaks the gate comes first, and what the baseline excuses last; then the larger first. */
export function causesOf(report: InteropReport): Cause[] {
  const known = new Set(report.gate.known.flatMap(({ ids }) => ids));
  const broken = new Set(report.gate.breaks.map(({ id }) => id));
  const traitsOf = (check: PairedCheck): Omit<Cause, 'count' | 'example'> => ({
    culprit: culpritOf(check),
    scenario: scenarioOf(check.checkId),
    falsePass: check.falsePass === true,
    known: known.has(check.id),
  });
  const urgency = (cause: Cause): number => (broken.has(cause.example.id) ? 0 : 1 + Number(cause.known));
  return groupedBy(failuresOf(report), (check) => JSON.stringify(traitsOf(check)))
    .map(([, checks]): Cause => {
      const example = checks.find(({ id }) => broken.has(id)) ?? (checks[0] as PairedCheck);
      return { ...traitsOf(example), count: checks.length, example };
    })
    .sort((one, other) => urgency(one) - urgency(other) || other.count - one.count);
}

export function titleOf({ scenario, culprit, count, known }: Cause): string {
  return `${scenario}: ${culprit} (${counted(count, known ? 'known check' : 'check')})`;
}

export function factsOf(report: InteropReport, { example }: Cause): [label: string, text: string][] {
  const facts: [string, string | undefined][] = [
    ['expected', example.expected],
    ['got', example.got],
    ['why', example.why],
    ['differs', example.blame === 'verifier' ? undefined : example.differences?.join('; ')],
    [
      'spelling',
      example.blame === 'verifier' || example.differences?.length
        ? undefined
        : report.texts[example.spelling ?? -1],
    ],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** With every driver, since the other verifiers are part of the evidence. It ends where a check's id goes. */
export const rerunPrefix = ({ run }: InteropReport): string => commandLine('interop', ...run.flags, '--only');

export function scopeOf({ pairs, rows, run, suite }: InteropReport): string {
  const checks = `${counted(rows.length, 'check')}${run.filtered ? ' (filtered)' : ''}`;
  return `${counted(pairs.length, 'pair')}, each on ${checks} of pact-conformance ${suite.version}`;
}

export function findingOf({ pairs }: InteropReport): string {
  const { passed, falsePasses, otherFailures, unsupported } = tallyOf(pairs.flatMap(({ checks }) => checks));
  return [
    `${figure(falsePasses)} false ${falsePasses === 1 ? 'pass' : 'passes'}`,
    counted(otherFailures, 'other failure'),
    `${figure(passed)} passed`,
    `${figure(unsupported)} unsupported.`,
  ].join(', ');
}

export function adviceOn({ gate }: InteropReport): string[] {
  if (gate.baseline === undefined) {
    return [
      'With no baseline, only "must" checks are gated.',
      'To gate on changes alone, make a baseline: add --baseline interop.toml --update-baseline.',
    ];
  }
  return gate.holds
    ? []
    : [`If all this is as it should be, add --update-baseline and review ${gate.baseline}.`];
}
