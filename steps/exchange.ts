// What happens, and what must come of it, in any role.
import { expectMismatches } from '../support/judge/expectations/mismatches';
import { expectExamples, expectProduced } from '../support/judge/expectations/produced';
import { expectVerdict } from '../support/judge/expectations/verdict';
import type { Verdict } from '../support/check/script/script';
import { step, tableStep, type Row } from '../support/check/script/step';
import { playExamples, receive } from '../support/check/script/received';

export const exchangeSteps = [
  tableStep('it receives', (scene, rows: Row[]) => rows.forEach((row) => receive(scene, row))),
  step('the contract is played', ({ script }) => playExamples(script, 1)),
  step('the contract is played {int} times', ({ script }, draws: number) => playExamples(script, draws)),

  step('it is {verdict}', ({ script }, verdict: Verdict) => expectVerdict(script, verdict)),
  tableStep('the mismatches include', ({ script }, rows: Row[]) => expectMismatches(script, rows)),
  tableStep('it produces', expectProduced),
  step('it produces the example(s)', ({ script }) => expectExamples(script)),
];
