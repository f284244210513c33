import type { CheckResult } from '../../../check/result';
import { ROLES, SPECS } from '../../../pact/spec';
import type { Facet } from './filter';

type Field = 'spec' | 'role' | 'level' | 'area';

/** The filters that any list of checks has, offering only the values that occur. */
export function checkFacets<Item extends Pick<CheckResult, Field>>(items: Item[]): Facet<Item>[] {
  function facet(key: Field, label: string, order?: readonly string[]): Facet<Item> {
    const present = new Set(items.map((item) => item[key] ?? ''));
    const values = (order ?? [...present].sort()).filter((value) => value && present.has(value));
    return {
      key,
      label,
      all: `All ${label.toLowerCase()}s`,
      options: values.map((value) => ({ value, label: value })),
      valuesOf: (item) => [item[key] ?? ''],
    };
  }
  return [
    facet('spec', 'Version', SPECS),
    facet('role', 'Role', ROLES),
    facet('level', 'Level', ['must', 'should', 'open']),
    facet('area', 'Area'),
  ];
}
