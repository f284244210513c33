import { z } from 'zod';
import { clipped } from '../base/text/wording';
import { checkResultSchema } from '../check/result';

export const REPORT_FORMAT_VERSION = 1;

export const reportSchema = z.object({
  formatVersion: z.literal(REPORT_FORMAT_VERSION),
  suite: z.object({ version: z.string() }),
  implementation: z.object({ name: z.string(), version: z.string(), engine: z.string() }),
  timing: z.object({ wallMs: z.number(), driverMs: z.number() }),
  run: z
    .object({
      flags: z.array(z.string()).describe('The arguments of `run` that choose the driver and the features.'),
      filtered: z.boolean().describe('Whether --spec, --tags or --only left checks out.'),
      specCases: z.boolean().describe('Whether the official cases were loaded.'),
      selection: z
        .object({ count: z.int(), digest: z.string() })
        .describe('The checks selected before sharding: how many, and a hash of their ids.'),
      shard: z.object({ index: z.int(), total: z.int() }).optional(),
    })
    .optional(),
  gate: z
    .object({
      holds: z.boolean(),
      baseline: z.string().optional().describe('The file, as it was named.'),
      baselineSuiteVersion: z
        .string()
        .optional()
        .describe('The version of the suite that made the baseline.'),
      known: z
        .array(z.object({ kind: z.enum(['failure', 'flaky']), reason: z.string(), ids: z.array(z.string()) }))
        .describe('The checks that did not pass and that the baseline excuses.'),
      breaks: z.array(
        z.object({
          kind: z.enum(['new-failure', 'newly-unsupported', 'now-passes', 'now-runs', 'stale-entry']),
          id: z.string().describe("A check's id; of a stale entry, the entry."),
        }),
      ),
    })
    .optional(),
  checks: z.array(checkResultSchema).describe('Sorted by id.'),
});

export type Report = z.infer<typeof reportSchema>;
export type Gate = NonNullable<Report['gate']>;
export type BreakKind = Gate['breaks'][number]['kind'];
export type GatedReport = Report & { gate: Gate };

export function implementationOf({ implementation: { name, version, engine } }: Report): string {
  return clipped(`${name} ${version} (${engine})`, 200);
}

/** Why the scores are not of the whole suite, if they are not. */
export function partOf({ run }: Report): string | undefined {
  if (run?.shard && run.shard.total > 1) return `shard ${run.shard.index}/${run.shard.total}`;
  return run?.filtered ? 'filtered' : undefined;
}
