import { isSpec } from '../pact/spec';

/** The scenario in an id, whatever stands before its version; of an official case, `spec-case/<area>`. */
export function scenarioOf(id: string): string {
  const segments = id.split('/');
  return segments.slice(segments.findIndex(isSpec) + 2, -1).join('/') || id;
}

/** Groups in the order of their keys. */
export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function byScenario<T extends { id: string }>(items: readonly T[]): [string, T[]][] {
  return groupedBy(items, (item) => scenarioOf(item.id));
}
