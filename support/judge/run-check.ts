// Plays one check on one driver, and explains anything but a pass.
import type { Check } from '../check/check';
import { expectedOf, judge, type Judgement } from './judge';
import type { CheckResult } from '../check/result';
import { Unsupported } from '../host/protocol/constants';
import { DriverFault } from '../host/driver';
import type { Hello } from '../host/protocol/operations';
import { InputError } from '../base/errors';
import { MAX_OUTPUT_BYTES } from '../base/limits';
import { pactText } from '../pact/file/text';
import type { Observation } from '../check/observation';
import { playScript } from '../play/play';
import type { Stage } from '../play/worker';
import { outputOf, trafficOf } from '../play/transcript';
import { withTimeLimit } from '../base/time-limit';

export interface RunOptions {
  timeoutMs: number;
  /** For a provider role: the pacts to verify, in place of the suite's own. */
  pacts?: string[];
}

const MAX_REASON_LENGTH = 2000;

/** What the driver's `hello` lacks for this check. */
export function lacking({ spec, role, script }: Check, hello: Hello): string | undefined {
  if (!hello.specs.includes(spec)) return `The driver does not declare ${spec}.`;
  if (!hello.roles.includes(role)) return `The driver does not declare the role ${role}.`;
  const capability = [...script.needs].find((need) => !hello.capabilities.includes(need));
  return capability && `The driver does not declare the capability ${capability}.`;
}

function clipped(text: string, length = MAX_OUTPUT_BYTES): string | undefined {
  return text.length > length ? `${text.slice(0, length)}… (cut here)` : text || undefined;
}

function evidence(check: Check, draw: Observation[], printed: string): Partial<CheckResult> {
  const seenPacts = draw.at(-1)?.pacts ?? [];
  const pacts = seenPacts.length ? seenPacts : check.script.tests.map((test) => pactText(test, check.spec));
  return {
    steps: check.steps(),
    pact: clipped(pacts.join('\n')),
    sent: clipped(trafficOf(draw)),
    output: clipped(outputOf(draw, printed).trim()),
  };
}

/** Plays a check, and keeps what was observed in `draws`. */
export async function attempt(
  check: Check,
  stage: Stage,
  options: RunOptions,
  draws: Observation[][],
): Promise<Judgement> {
  const { script, spec, level } = check;
  const missing = lacking(check, stage.driver.hello);
  if (missing) return { outcome: 'unsupported', got: missing };
  if (check.unplayable) return { outcome: 'observed', answer: 'not played', got: check.unplayable };

  await stage.driver.beginCheck();
  try {
    await withTimeLimit(options.timeoutMs, (signal) =>
      playScript({ script, spec, stage, signal, pacts: options.pacts, draws }),
    );
    return judge(script, level, draws);
  } catch (error) {
    if (error instanceof Unsupported) return { outcome: 'unsupported', got: error.message };
    if (error instanceof DriverFault)
      return { outcome: 'error', expected: expectedOf(script), got: error.message };
    throw error instanceof InputError ? new InputError(`${check.source}: ${error.message}`) : error;
  }
}

export async function runCheck(check: Check, stage: Stage, options: RunOptions): Promise<CheckResult> {
  const { id, spec, role, level, source, title, area, refs } = check;
  const draws: Observation[][] = [];
  const { outcome, got, ...judgement } = await attempt(check, stage, options, draws);
  const result: CheckResult = { id, spec, role, level, outcome, source, title, area, refs, ...judgement };
  if (got !== undefined) result.got = clipped(got, MAX_REASON_LENGTH);
  if (outcome === 'passed' || outcome === 'unsupported') return result;
  const printed = draws.length ? await stage.driver.output() : '';
  if (outcome === 'failed' && check.otherReading) {
    const other = await runCheck(
      { ...check, script: check.otherReading, otherReading: undefined },
      stage,
      options,
    );
    if (other.outcome === 'passed') return other;
  }
  return { ...result, ...evidence(check, draws.at(-1) ?? [], printed) };
}
