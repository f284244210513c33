// releases/VERSION.json: the checks that a released version of the suite had, and at which level.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { groupedBy } from '../../base/collections';
import { PACKAGE_ROOT } from '../../base/package';
import { byScenario } from '../../check/id';
import { type Level, LEVELS } from '../../check/outcome';

export const RELEASES = join(PACKAGE_ROOT, 'releases');

export interface ReleasedCheck {
  id: string;
  level: Level;
  /** Whether `interop` played it. */
  interop: boolean;
  twins?: string[];
}

export interface Release {
  version: string;
  checks: Map<string, ReleasedCheck>;
}

/** A scenario has a line "LEVEL VERSIONS ROLES CASES" for each set of like rows; `+` marks a role that interop plays. */
const recordSchema = z.object({
  scenarios: z.record(z.string(), z.array(z.string())),
  twins: z.record(z.string(), z.array(z.string())),
});

/** Joins the lines that differ only in one field, by listing that field's values with commas. */
function joinedAt(lines: string[][], field: number): string[][] {
  return groupedBy(lines, (line) => line.with(field, '').join(' ')).map(([, same]) =>
    (same[0] as string[]).with(field, same.map((line) => line[field]).join(',')),
  );
}

/** The checks must be sorted by id. */
export function recordText(checks: readonly ReleasedCheck[]): string {
  const scenarios = byScenario(checks).map(([scenario, members]): [string, string[]] => {
    const lines = members.map(({ id, level, interop }) => {
      const [spec = '', role = '', , name = ''] = id.split('/');
      return [level, spec, interop ? `${role}+` : role, name];
    });
    return [scenario, [1, 2, 3].reduce(joinedAt, lines).map((line) => line.join(' '))];
  });
  const twins = checks.flatMap(({ id, twins }): [string, string[]][] => (twins ? [[id, twins]] : []));
  const table = (entries: [string, string[]][]): string =>
    `{\n${entries.map((entry) => entry.map((part) => JSON.stringify(part)).join(':')).join(',\n')}\n}`;
  return `{"scenarios":${table(scenarios)},"twins":${table(twins)}}\n`;
}

export function parseRecord(text: string): Release['checks'] {
  const { scenarios, twins } = recordSchema.parse(JSON.parse(text));
  const checks = Object.entries(scenarios).flatMap(([scenario, lines]) =>
    lines.flatMap((line) => {
      const [levels = [], specs = [], roles = [], names = []] = line
        .split(' ')
        .map((field) => field.split(','));
      const level = z.enum(LEVELS).parse(levels[0]);
      return specs.flatMap((spec) =>
        roles.flatMap((role) =>
          names.map((name): ReleasedCheck => {
            const id = `${spec}/${role.replace('+', '')}/${scenario}/${name}`;
            return { id, level, interop: role.endsWith('+'), ...(twins[id] && { twins: twins[id] }) };
          }),
        ),
      );
    }),
  );
  return new Map(checks.map((check) => [check.id, check]));
}

export const compareVersions = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** Oldest first. */
export function releasedVersions(): string[] {
  return readdirSync(RELEASES)
    .flatMap((name) => /^(\d.*)\.json$/.exec(name)?.[1] ?? [])
    .sort(compareVersions);
}

const releases = new Map<string, Release | undefined>();

/** The record of this version, or else of the last release before it. */
export function releaseOf(version: string): Release | undefined {
  if (!releases.has(version)) {
    const recorded = releasedVersions().findLast((each) => compareVersions(each, version) <= 0);
    const read = (name: string): Release => ({
      version: name,
      checks: parseRecord(readFileSync(join(RELEASES, `${name}.json`), 'utf8')),
    });
    releases.set(version, recorded === undefined ? undefined : read(recorded));
  }
  return releases.get(version);
}
