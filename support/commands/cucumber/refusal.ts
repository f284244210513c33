import { InputError } from '../../base/errors';
import { printable } from '../../base/text/printable';

/** Cucumber would bury a refusal under stack traces and exit 1, as it does for a broken gate. */
export function endOnRefusal(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${printable(error.message)}`);
  process.exit(2);
}

export function orEnd<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    return endOnRefusal(error);
  }
}
