// From what was observed to an outcome.
import { describeVerdict, verdictOf } from './expectations/verdict';
import type { Observation } from '../check/observation';
import type { Script } from '../check/script/script';
import type { CheckResult, Level } from '../check/result';

export type Judgement = Pick<CheckResult, 'outcome' | 'answer' | 'expected' | 'got'>;

export function expectedOf(script: Script): string {
  return script.expectations.map(({ expected }) => expected).join('; ');
}

/** What spoils a play, whatever is expected of it. Only the last test may be refused, and only if so expected. */
function spoiled(script: Script, draw: Observation[]): string | undefined {
  const mayBeRefused = script.verdict === 'refused' ? draw.at(-1) : undefined;
  const refused = draw.find((seen) => seen.refusal !== undefined && seen !== mayBeRefused);
  return refused ? describeVerdict(refused) : draw.find(({ flaw }) => flaw)?.flaw;
}

function firstFault(script: Script, draws: Observation[][]): { expected: string; got: string } | undefined {
  const flaw = draws.map((draw) => spoiled(script, draw)).find(Boolean);
  if (flaw) return { expected: expectedOf(script), got: flaw };
  for (const expectation of script.expectations) {
    const got = expectation.fault(draws.map((draw) => (draw[expectation.test] ?? draw[0]) as Observation));
    if (got !== undefined) return { expected: expectation.expected, got };
  }
  return undefined;
}

export function judge(script: Script, level: Level, draws: Observation[][]): Judgement {
  const fault = firstFault(script, draws);
  if (level !== 'open') return fault ? { outcome: 'failed', ...fault } : { outcome: 'passed' };

  const last = draws.at(-1)?.at(-1) as Observation;
  if (script.verdict !== 'recorded') {
    return { outcome: 'observed', answer: fault ? 'no' : 'yes', expected: expectedOf(script), ...fault };
  }
  const answer = last.flaw ? 'no verdict' : verdictOf(last);
  return { outcome: 'observed', answer, got: last.flaw ?? describeVerdict(last) };
}
