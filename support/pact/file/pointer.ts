// JSON pointers (RFC 6901) into a written pact.
import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';
import { child } from './tree';

export function parsePointer(pointer: string): string[] {
  if (!pointer.startsWith('/') || /~(?![01])/.test(pointer)) {
    throw new InputError(
      `"${excerpt(pointer)}" is no JSON pointer. Write it as "/interactions/0/key", with ~1 for a "/" in a name and ~0 for a "~".`,
    );
  }
  return pointer
    .slice(1)
    .split('/')
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function valueAt(document: unknown, keys: string[]): unknown {
  return keys.reduce(child, document);
}
