import { InputError } from '../../base/errors';
import type { Fixtures } from '../../pact/body/fixtures';
import type { Script } from './script';

/** What a step works on. */
export interface StepContext {
  script: Script;
  fixtures: Fixtures;
  /** Whether a table with a body must state its content type, as in the suite's own features. */
  explicitTypes: boolean;
  /** Reports a likely mistake that fails `lint` but does not stop a run. `@unknown:NAME` allows that `name`. */
  warn?: (warning: { message: string; name?: string }) => void;
}

/** A table's row, by column name. */
export type Row = Record<string, string>;

export interface DocString {
  content: string;
  mediaType?: string;
}

/** A step only adds to the script; nothing is played until the scenario's last step has run. */
export interface Step {
  /** A Cucumber expression. */
  pattern: string;
  takes?: 'table' | 'doc string';
  /** The module of a user's own step. */
  file?: string;
  run(context: StepContext, ...values: never[]): void;
}

export function step(pattern: string, run: Step['run']): Step {
  return { pattern, run };
}

/** Its last value is the table's rows, of which there is at least one. */
export function tableStep(pattern: string, run: Step['run']): Step {
  return { pattern, takes: 'table', run };
}

/** Its last value is a DocString. */
export function docStringStep(pattern: string, run: Step['run']): Step {
  return { pattern, takes: 'doc string', run };
}

/** Runs a step, if it was given the kind of argument that it takes. */
export function runStep(
  { takes, run }: Step,
  context: StepContext,
  values: unknown[],
  argument?: Row[] | DocString,
): void {
  const given = Array.isArray(argument) ? 'table' : argument && 'doc string';
  if (given === 'doc string' && takes === 'table') {
    throw new InputError(
      'This step needs a table. A doc string goes under "the expected body is", "the given body is" or "the received body is".',
    );
  }
  if (given !== takes)
    throw new InputError(takes ? `This step needs a ${takes}.` : `This step takes no ${given}.`);
  run(context, ...([...values, ...(argument ? [argument] : [])] as never[]));
}
