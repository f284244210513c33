// JSON pointers (RFC 6901), for the steps that write into a pact file and those that read one.
import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';

/** Returns an error message if `pointer` breaks the RFC's syntax. */
export function pointerError(pointer: string): string | undefined {
  if (/^(\/|$)/.test(pointer) && !/~(?![01])/.test(pointer)) return undefined;
  return `"${excerpt(pointer)}" is no JSON pointer. Write it as "/interactions/0/key", with ~1 for a "/" in a name and ~0 for a "~".`;
}

/** The keys that a pointer names. A `~` that starts no escape is kept. */
export function pointerKeys(pointer: string): string[] {
  if (!/^(\/|$)/.test(pointer)) throw new InputError(pointerError(pointer));
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The pointer to `key` inside the value at `pointer`. */
export function below(pointer: string, key: string | number): string {
  return `${pointer}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** The index that `key` names in a list: digits with no leading zero, or `-` for just past the end. */
export function listIndex(list: unknown[], key: string): number | undefined {
  if (key === '-') return list.length;
  return /^(0|[1-9]\d*)$/.test(key) && Number(key) < list.length ? Number(key) : undefined;
}
