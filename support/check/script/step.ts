import { InputError } from '../../base/errors';
import type { Fixtures } from '../../pact/body/fixtures';
import type { Script } from './script';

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

/** A step definition. It only adds to the script, which is run after the scenario's last step. */
export interface Step {
  /** A Cucumber expression. */
  pattern: string;
  takes?: 'table' | 'doc string';
  /** For a user's own step, the module that defines it. */
  file?: string;
  run(context: StepContext, ...values: never[]): void;
}

export function step(pattern: string, run: Step['run']): Step {
  return { pattern, run };
}

/** A step with a data table. The last argument of `run` is its rows, of which there is at least one. */
export function tableStep(pattern: string, run: Step['run']): Step {
  return { pattern, takes: 'table', run };
}

/** A step with a doc string, which is the last argument of `run`. */
export function docStringStep(pattern: string, run: Step['run']): Step {
  return { pattern, takes: 'doc string', run };
}

/** Runs a step. Throws if it lacks the table or doc string that it needs, or has one that it does not take. */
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
