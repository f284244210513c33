// The summary of `interop`. False passes come first.
import { groupedBy } from '../../base/collections';
import { counted, figure } from '../../base/text/wording';
import { scenarioOf } from '../../check/id';
import { isFailure } from '../../check/outcome';
import { type PairedCheck, pairedChecks } from '../../results/interop/pair-checks';
import type { InteropReport } from '../../results/interop/report';
import { type PairTally, pairTally } from '../../results/interop/tally';
import { commandLine } from '../../results/rerun';
import { breakSections, knownSection, gateAdvice } from './gate';
import type { TableSection, Summary, Entry } from './summary';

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

function blamed({ blame, writer, verifier }: PairedCheck): string {
  if (blame === 'writer') return `the writer ${writer}`;
  return blame === 'verifier' ? `the verifier ${verifier}` : 'unsettled';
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

/** An entry for each scenario and whoever is at fault in it: first what breaks the gate, then the larger. */
function failureEntries(report: InteropReport, failures: PairedCheck[]): Entry[] {
  const broken = new Set(report.gate.breaks.map(({ id }) => id));
  return groupedBy(failures, (check) => `${scenarioOf(check.checkId)}: ${blamed(check)}`)
    .map(([title, checks]) => ({ title, checks, breaking: checks.find(({ id }) => broken.has(id)) }))
    .sort((a, b) => Number(!a.breaking) - Number(!b.breaking) || b.checks.length - a.checks.length)
    .map(({ title, checks, breaking }, place): Entry => {
      const text = `${title} (${counted(checks.length, 'check')})`;
      if (place >= MOST_EXPLAINED) return { text };
      const { id, checkId, expected, got, why, blame, ...example } = breaking ?? (checks[0] as PairedCheck);
      const differs = example.differences?.join('; ');
      const spelling = differs ? undefined : report.texts[example.spelling ?? -1];
      const facts = { 'such as': id, expected, got, why, ...(blame !== 'verifier' && { differs, spelling }) };
      return { text, facts: Object.entries(facts), rerun: `${rerunPrefix(report)} ${checkId}` };
    });
}

export function interopSummary(report: InteropReport): Summary {
  const { gate, drivers, pairs, rows, run, suite } = report;
  const checks = pairedChecks(report);
  const failures = checks.filter(isFailure);
  const known = new Set(gate.known.flatMap(({ ids }) => ids));
  const unexcused = (falsePass: boolean): Entry[] =>
    failureEntries(
      report,
      failures.filter((check) => Boolean(check.falsePass) === falsePass && !known.has(check.id)),
    );
  const { passed, falsePasses, otherFailures, unsupported } = pairTally(checks);
  const releases = drivers.map(({ name, implementation: { version, engine } }) => ({
    text: `${name}: ${version} (${engine})`,
  }));
  return {
    subject: 'Interop',
    scope:
      `${counted(pairs.length, 'pair')}, each on ${counted(rows.length, 'check')}${run.filtered ? ' (filtered)' : ''} ` +
      `of pact-conformance ${suite.version}: ${counted(falsePasses, 'false pass', 'false passes')}, ` +
      `${counted(otherFailures, 'other failure')}, ${figure(passed)} passed, ${figure(unsupported)} unsupported`,
    wallMs: report.timing.wallMs,
    sections: [
      ...(falsePasses
        ? [gridTable(report, 'False passes: a broken provider was accepted', falsePassCell)]
        : []),
      { heading: 'False passes, by scenario', entries: unexcused(true) },
      gridTable(report, 'Passed, of the checks that both sides support', passedCell),
      blameTable(failures),
      { heading: 'Other failures', entries: unexcused(false) },
      ...breakSections(gate),
      knownSection(gate),
      { heading: 'The releases', entries: releases, background: true },
    ],
    gate,
    advice: gateAdvice(gate, checks, suite.version, 'interop.toml'),
  };
}
