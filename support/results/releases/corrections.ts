// releases/corrections.json: released checks whose scenario was corrected later, so that their outcome may differ.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { idMatcher } from '../../check/glob';
import { compareVersions, RELEASES } from './record';

const correctionsSchema = z.array(
  z.object({ after: z.string(), reason: z.string(), checks: z.array(z.string()) }),
);

let corrections: { after: string; checks: string[]; covers: (id: string) => boolean }[] | undefined;

export function allCorrections(): NonNullable<typeof corrections> {
  return (corrections ??= correctionsSchema
    .parse(JSON.parse(readFileSync(join(RELEASES, 'corrections.json'), 'utf8')))
    .map((each) => ({ ...each, covers: idMatcher(each.checks) })));
}

export const isCorrectedAfter = (version: string, id: string): boolean =>
  allCorrections().some(({ after, covers }) => compareVersions(version, after) <= 0 && covers(id));
