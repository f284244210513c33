/** The run could not be made, through no bug of ours: printed without a stack trace, with exit code 2. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
