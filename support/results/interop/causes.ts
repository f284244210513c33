// The causes of an interop run: those of `run`, apart for each party at fault.
import { groupedBy } from '../../base/collections';
import { isFailure } from '../../check/outcome';
import type { CheckResult } from '../../check/result';
import { causesOf } from '../causes/causes';
import type { Cause } from '../report';
import type { PairedCheck } from './pair-checks';
import type { InteropReport, Row } from './report';

export function blamed({ blame, writer, verifier }: PairedCheck): string {
  if (blame === 'writer') return `the writer ${writer}`;
  return blame === 'verifier' ? `the verifier ${verifier}` : 'unsettled';
}

/** The causes hold the ids of the gate, WRITER/VERIFIER/ID. */
export function pairCauses(
  { rows, texts }: Pick<InteropReport, 'rows' | 'texts'>,
  checks: PairedCheck[],
): Cause[] {
  const rowOf = new Map(rows.map((row) => [row.id, row]));
  function resultOf({ id, checkId, outcome, falsePass, expected, got, output }: PairedCheck): CheckResult {
    const { steps, ...row } = rowOf.get(checkId) as Row;
    const evidence = { steps: texts[steps ?? -1], pact: undefined, output: texts[output ?? -1] };
    return { ...row, id, outcome, falsePass, expected, got, ...evidence };
  }
  return groupedBy(checks.filter(isFailure), blamed).flatMap(([who, failures]) => {
    const pairs = new Set(failures.map(({ writer, verifier }) => `${writer} ${verifier}`));
    const passes = checks.filter(
      (check) => check.outcome === 'passed' && pairs.has(`${check.writer} ${check.verifier}`),
    );
    return causesOf([...failures, ...passes].map(resultOf)).map((cause) => ({
      ...cause,
      summary: `${cause.summary} (${who})`,
    }));
  });
}
