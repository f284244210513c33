// Turns a user's step into one of ours. Whatever goes wrong in it is blamed on its module, never on a library.
import { InputError, messageOf } from '../../support/base/errors';
import { suggestion } from '../../support/base/text/nearest';
import type { Observation } from '../../support/check/observation';
import { expectEach } from '../../support/check/script/script';
import type { Row, StepContext, DocString, Step } from '../../support/check/script/step';
import { rowsOf } from '../../support/check/script/table';
import { CAPABILITIES } from '../../support/host/protocol/constants';
import { isProviderRole } from '../../support/pact/spec';
import type { Scenario, Seen, UserStep } from './define';

const MAX_DEPTH = 50;

/** Applies the step that `text` names. */
export type ApplyStep = (context: StepContext, text: string, argument?: Row[] | DocString) => void;

function argumentOf(given: Row[] | DocString | string | undefined): Row[] | DocString | undefined {
  if (typeof given === 'string') return { content: given };
  if (!Array.isArray(given)) return given;
  const names = [...new Set(given.flatMap(Object.keys))];
  return rowsOf([names, ...given.map((row) => names.map((name) => String(row[name] ?? '')))]);
}

function faultOf(
  fault: (seen: Seen) => unknown,
  seen: Observation,
  blame: (cause: string) => Error,
): string | undefined {
  let found: unknown;
  try {
    found = fault(seen);
  } catch (error) {
    if (error instanceof Error && error.name === 'AssertionError') return error.message;
    throw blame(`has an expectation that threw: ${messageOf(error)}`);
  }
  if (found === undefined || (typeof found === 'string' && found !== '')) return found;
  ignoreIfPromise(found);
  throw blame(
    'has an expectation that must return nothing if it holds, or else a text that says what happened.',
  );
}

function ignoreIfPromise(value: unknown): boolean {
  if (value instanceof Promise) value.catch(() => undefined);
  return value instanceof Promise;
}

export function adaptStep({ pattern, takes, run }: UserStep, file: string, apply: ApplyStep): Step {
  const blame = (cause: string): InputError => new InputError(`${file}: the step "${pattern}" ${cause}`);
  const scenarioOf = (context: StepContext): Scenario => ({
    role: context.script.role,
    step: (text, argument) => apply(context, text, argumentOf(argument)),
    expect(expected, fault) {
      context.script.pactNeeded ||= !isProviderRole(context.script.role);
      expectEach(context.script, expected, (seen) => faultOf(fault, seen, blame));
    },
    needs(capability) {
      const known = Object.keys(CAPABILITIES);
      if (!known.includes(capability))
        throw new Error(`"${capability}" is no capability.${suggestion(capability, known)}`);
      context.script.needs.add(capability);
    },
    file: (name) => context.fixtures.file(name),
  });
  let depth = 0;
  return {
    pattern,
    takes,
    file,
    run(context, ...values) {
      if (depth === MAX_DEPTH) throw blame('applies itself without end.');
      let returned: unknown;
      try {
        depth++;
        returned = run(scenarioOf(context), ...values);
      } catch (error) {
        const isBlamed = error instanceof InputError && error.message.startsWith(`${file}: `);
        throw isBlamed ? error : blame(`failed: ${messageOf(error)}`);
      } finally {
        depth--;
      }
      if (ignoreIfPromise(returned))
        throw blame('is async. A step only describes its scenario, so it cannot wait.');
    },
  };
}
