import type { Role, Spec } from '../pact/spec';
import type { Script } from './script/script';
import type { Level } from './result';

/** One scenario row, on one spec version, in one role. */
export interface Check {
  id: string;
  spec: Spec;
  role: Role;
  level: Level;
  source: string;
  title: string;
  area: string;
  refs: string[];
  /** What --tags sees: the row's tags, with only this check's own role and level among them. */
  tags: string[];
  /** The scenario as Gherkin, with the row filled in. */
  steps(): string;
  script: Script;
  /** Where the spec allows two readings: the other one. The check passes if either does. */
  otherReading?: Script;
  /** Why HTTP cannot carry it. Such a check is `open`, and no driver is asked. */
  unplayable?: string;
}

export function byId(a: { id: string }, b: { id: string }): number {
  return a.id < b.id ? -1 : Number(a.id > b.id);
}
