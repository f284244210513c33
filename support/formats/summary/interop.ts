// The summary of `interop`. False passes come first.
import { groupedBy } from '../../base/collections';
import { counted, figure } from '../../base/text/wording';
import { isFailure } from '../../check/outcome';
import { type Evidence, explanationOf } from '../../results/causes/explanation';
import { blamed, pairCauses } from '../../results/interop/causes';
import { type PairedCheck, pairedChecks } from '../../results/interop/pair-checks';
import type { InteropReport } from '../../results/interop/report';
import { type PairTally, pairTally } from '../../results/interop/tally';
import { CUSTOM, knownChecks } from '../../results/report';
import { commandLine } from '../../results/rerun';
import { causeSections, shownCauses } from './causes';
import { caveatSections } from './caveats';
import { breakSections, knownSection, gateWords } from './gate';
import type { TableSection, Summary, ListSection } from './summary';

const MOST_EXPLAINED = 8;

export function passedCell({ passed, falsePasses, otherFailures }: PairTally): string {
  const ran = passed + falsePasses + otherFailures;
  return ran > 0 ? `${passed}/${ran}` : '-';
}

const falsePassCell = (tally: PairTally): string =>
  passedCell(tally) === '-' ? '-' : String(tally.falsePasses);

/** A line for each writer, and a column for each verifier. */
function gridTable(
  { drivers, pairs }: InteropReport,
  heading: string,
  cell: typeof passedCell,
): TableSection {
  const rows = drivers.map(({ name }) => [
    name,
    ...pairs.filter(({ writer }) => writer === name).map(({ checks }) => cell(pairTally(checks))),
  ]);
  return { heading, head: ['writer \\ verifier', ...drivers.map(({ name }) => name)], rows };
}

function blameTable(failures: PairedCheck[]): TableSection {
  const rows = groupedBy(failures, blamed).map(([who, checks]) => {
    const { falsePasses, otherFailures } = pairTally(checks);
    return [who, String(falsePasses), String(otherFailures)];
  });
  return { head: ['At fault', 'False passes', 'Other failures'], rows };
}

/** The command that plays a check again, up to its id. It names every driver, since blame weighs them all. */
export const rerunPrefix = ({ run }: InteropReport): string => commandLine('interop', ...run.flags, '--only');

/** With the text of its output, in place of that text's index. */
export function withOutput(
  { texts }: InteropReport,
  check: PairedCheck,
): Omit<PairedCheck, 'output'> & Evidence {
  return { ...check, output: texts[check.output ?? -1] };
}

/** The first causes that the baseline does not know get the evidence of one check, which breaks the gate if any does. */
function explainedCauses(report: InteropReport, checks: PairedCheck[]): ListSection[] {
  const byId = new Map(checks.map((check) => [check.id, check]));
  const broken = new Set(report.gate.breaks.map(({ id }) => id));
  const known = knownChecks(report);
  return causeSections(shownCauses(pairCauses(report, checks), checks, report.gate), (cause, place) => {
    const check = byId.get(
      cause.checks.find((id) => broken.has(id)) ?? cause.checks.find((id) => !known.has(id)) ?? '',
    );
    if (!check || place >= MOST_EXPLAINED) return undefined;
    const { id, checkId, expected, got, why, blame } = check;
    const output = explanationOf(withOutput(report, check));
    const differs = check.differences?.join('; ');
    const spelling = differs ? undefined : report.texts[check.spelling ?? -1];
    const facts = {
      'such as': id,
      expected,
      got,
      output,
      why,
      ...(blame !== 'verifier' && { differs, spelling }),
    };
    return { example: undefined, facts: Object.entries(facts), rerun: `${rerunPrefix(report)} ${checkId}` };
  });
}

export function interopSummary(report: InteropReport): Summary {
  const { gate, drivers, pairs, rows, run, suite } = report;
  const checks = pairedChecks(report);
  const failures = checks.filter(isFailure);
  const errors = failures.filter(({ outcome }) => outcome === 'error').length;
  const { passed, falsePasses, otherFailures, unsupported } = pairTally(checks);
  const part = rows.some(({ custom }) => custom) ? ` (${CUSTOM})` : run.filtered ? ' (filtered)' : '';
  const releases = drivers.map(({ name, implementation: { version, engine } }) => ({
    text: `${name}: ${version} (${engine})`,
  }));
  return {
    subject: 'Interop',
    scope:
      `${counted(pairs.length, 'pair')}, each on ${counted(rows.length, 'check')}${part} ` +
      `of pact-conformance ${suite.version}: ${counted(falsePasses, 'false pass', 'false passes')}, ` +
      `${counted(otherFailures - errors, 'other failure')}, ${errors ? `${counted(errors, 'error')}, ` : ''}` +
      `${figure(passed)} passed, ${figure(unsupported)} unsupported`,
    wallMs: report.timing.wallMs,
    sections: [
      ...explainedCauses(report, checks),
      ...(falsePasses
        ? [gridTable(report, 'False passes: a broken provider was accepted', falsePassCell)]
        : []),
      gridTable(report, 'Passed, of the checks that both sides support', passedCell),
      blameTable(failures),
      ...breakSections(gate),
      ...caveatSections(
        gate,
        checks.map((check) => withOutput(report, check)),
      ),
      knownSection(gate),
      { heading: 'The releases', entries: releases, background: true },
    ],
    ...gateWords(gate, checks, suite.version, 'interop.toml'),
  };
}
