// Turns a user's step into one of ours. Whatever goes wrong in it is blamed on its module, never on a library.
import { InputError } from '../../support/base/errors';
import { suggestion } from '../../support/base/text/nearest';
import type { Observation } from '../../support/check/observation';
import { expectEach } from '../../support/check/script/script';
import type { Row, StepContext, DocString, Step } from '../../support/check/script/step';
import { rowsOf } from '../../support/check/script/table';
import { CAPABILITIES } from '../../support/host/protocol/constants';
import { isJsonObject } from '../../support/pact/cells/json';
import { isProviderRole } from '../../support/pact/spec';
import type { Scenario, Seen, UserStep } from './define';
import { placeOf, thrownText, withoutExit } from './thrown';

const MAX_DEPTH = 50;

/** Applies the step that `text` names. */
export type ApplyStep = (context: StepContext, text: string, argument?: Row[] | DocString) => void;

/** An error that names its step already, and so passes unchanged through the steps that applied that one. */
class Blamed extends InputError {}

type Blame = (cause: string, thrown?: unknown) => Blamed;

function cellOf(value: unknown, column: string): string {
  if (['string', 'number', 'boolean', 'undefined'].includes(typeof value)) return String(value ?? '');
  throw new Error(`The cell of "${column}" must be text, as in a feature, not ${thrownText(value)}.`);
}

function argumentOf(given: unknown): Row[] | DocString | undefined {
  if (given === undefined) return undefined;
  if (typeof given === 'string') return { content: given };
  if (isJsonObject(given) && typeof given.content === 'string') return given as unknown as DocString;
  if (!Array.isArray(given) || !given.every(isJsonObject))
    throw new Error('A table is a list of rows, as [{ status: "200" }], and a doc string is a text.');
  const names = [...new Set(given.flatMap(Object.keys))];
  return rowsOf([names, ...given.map((row) => names.map((name) => cellOf(row[name], name)))]);
}

/** Node would end the process on a rejection that nobody handles. */
function discardIfPromise(value: unknown): boolean {
  if (value instanceof Promise) value.catch(() => undefined);
  return value instanceof Promise;
}

function faultOf(fault: (seen: Seen) => unknown, seen: Observation, blame: Blame): string | undefined {
  let found: unknown;
  try {
    found = withoutExit(() => fault(seen));
  } catch (error) {
    if (error instanceof Error && error.name === 'AssertionError') return thrownText(error);
    throw blame(`has an expectation that threw: ${thrownText(error)}`, error);
  }
  if (found === undefined || (typeof found === 'string' && found !== '')) return found;
  const returned = discardIfPromise(found) ? 'a promise' : found === '' ? 'an empty text' : thrownText(found);
  throw blame(
    `has an expectation that returned ${returned}. Return nothing if it holds, or else a text that says what happened.`,
  );
}

function scenarioOf(context: StepContext, apply: ApplyStep, blame: Blame, isOver: () => boolean): Scenario {
  const { script, fixtures } = context;
  const requireInStep = (): void => {
    if (isOver()) throw new Error('A scenario cannot be changed after its step has returned.');
  };
  return {
    role: script.role,
    step(text, argument) {
      requireInStep();
      apply(context, text, argumentOf(argument));
    },
    expect(expected, fault) {
      requireInStep();
      if (typeof expected !== 'string' || typeof fault !== 'function')
        throw new Error('expect() takes a text that says what is expected, and then a function.');
      script.pactNeeded ||= !isProviderRole(script.role);
      expectEach(script, expected, (seen) =>
        faultOf(fault, seen, (cause, thrown) =>
          blame(`(on ${seen.spec}, as ${script.role}) ${cause}`, thrown),
        ),
      );
    },
    needs(capability) {
      requireInStep();
      const known = Object.keys(CAPABILITIES);
      if (!known.includes(capability))
        throw new Error(`"${capability}" is no capability.${suggestion(String(capability), known)}`);
      script.needs.add(capability);
    },
    file: (name) => fixtures.file(name),
  };
}

export function adaptStep({ pattern, takes, run }: UserStep, file: string, apply: ApplyStep): Step {
  const blame: Blame = (cause, thrown) =>
    new Blamed(`${placeOf(thrown, file)}: the step "${pattern}" ${cause}`);
  let depth = 0;
  return {
    pattern,
    takes,
    file,
    run(context, ...values) {
      if (depth === MAX_DEPTH) throw blame('applies itself without end.');
      let over = false;
      let returned: unknown;
      try {
        depth++;
        const scenario = scenarioOf(context, apply, blame, () => over);
        // Each role gets its own copy of a table, so a step may change the rows that it is given.
        returned = withoutExit(() => run(scenario, ...structuredClone(values)));
      } catch (error) {
        throw error instanceof Blamed ? error : blame(`failed: ${thrownText(error)}`, error);
      } finally {
        depth--;
        over = true;
      }
      if (discardIfPromise(returned))
        throw blame('is async. A step only describes its scenario, so it cannot wait.');
    },
  };
}
