// Walks and compares JSON that a library wrote, which may have any shape. Numbers are LosslessNumbers.
import { LosslessNumber, stringify } from 'lossless-json';
import { visibleJson } from '../../base/text/quoted';
import { clipped } from '../../base/text/wording';
import { isJsonObject } from '../../pact/cells/json';
import { below, listIndex } from '../../pact/file/pointer';
import { sameJson } from '../expectations/same-body';

export type Fields = Record<string, unknown>;

/** `path` is a JSON pointer into the expected pact. `expected` or `written` is absent if that file has no value. */
export interface Difference {
  path: string;
  expected?: string;
  written?: string;
}

const SHOWN_LENGTH = 200;

export function isFields(node: unknown): node is Fields {
  return isJsonObject(node) && !(node instanceof LosslessNumber);
}

export function child(node: unknown, key: string): unknown {
  if (Array.isArray(node)) return node[listIndex(node, key) ?? node.length];
  return isFields(node) && Object.hasOwn(node, key) ? node[key] : undefined;
}

/** Turns null, `{}` and `[]` into undefined, since each means the same as an absent attribute. */
export function unlessEmpty(node: unknown): unknown {
  const holdsNothing = (isFields(node) || Array.isArray(node)) && Object.keys(node).length === 0;
  return node === null || holdsNothing ? undefined : node;
}

/**
 * Maps an object's entries, and drops those whose value becomes undefined. If two keys would collide, the object is
 * returned unchanged, so that it shows up as a difference.
 */
export function mapEntries(
  node: unknown,
  mapEntry: (key: string, value: unknown) => [string, unknown],
): unknown {
  if (!isFields(node)) return unlessEmpty(node);
  const entries = Object.entries(node)
    .map(([key, value]) => mapEntry(key, value))
    .filter(([, value]) => value !== undefined);
  return new Map(entries).size < entries.length ? node : unlessEmpty(Object.fromEntries(entries));
}

export function shown(node: unknown): string {
  return clipped(visibleJson(stringify(node) ?? 'nothing'), SHOWN_LENGTH);
}

export function difference(path: string, expected: unknown, written: unknown): Difference {
  return {
    path,
    ...(expected !== undefined && { expected: shown(expected) }),
    ...(written !== undefined && { written: shown(written) }),
  };
}

/** The innermost places at which two documents differ. */
export function treeDifferences(path: string, expected: unknown, written: unknown): Difference[] {
  const bothLists = Array.isArray(expected) && Array.isArray(written) && expected.length === written.length;
  if (bothLists || (isFields(expected) && isFields(written))) {
    const keys = new Set([...Object.keys(expected), ...Object.keys(written)]);
    return [...keys].flatMap((key) =>
      treeDifferences(below(path, key), child(expected, key), child(written, key)),
    );
  }
  return sameJson(expected, written) ? [] : [difference(path, expected, written)];
}
