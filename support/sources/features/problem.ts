import { InputError } from '../../base/errors';

/** Something wrong in a feature or a fixture. Its message starts with the file and the line. */
export class Problem extends InputError {
  constructor(file: string, line: number | undefined, cause: string) {
    super(`${file}${line ? `:${line}` : ''}: ${cause}`);
  }
}

/** Runs `work`, and adds the file and line to any InputError that it throws. */
export function at<Value>(file: string, line: number, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && !(error instanceof Problem)
      ? new Problem(file, line, error.message)
      : error;
  }
}
