// The format of interop.json.
import { z } from 'zod';
import { checkResultSchema } from '../../check/result';
import { reportSchema } from '../report';
import { BLAMES } from './blame';

export const INTEROP_FORMAT_VERSION = 1;

const text = (what: string): z.ZodInt => z.int().describe(`${what} An index into "texts".`);
const names = (what: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string()).optional().describe(what);

const pairCheckSchema = checkResultSchema
  .pick({ id: true, level: true, outcome: true, expected: true, got: true, custom: true, varied: true })
  .extend({
    falsePass: z.boolean().optional().describe('Of a failure: whether a broken provider was accepted.'),
    blame: z.enum(BLAMES).optional().describe('Of a failure: who is at fault.'),
    why: z.string().optional().describe('The evidence for the blame.'),
    readBy: names("The other verifiers that get this check right on the writer's pact."),
    misreadBy: names("The other verifiers that get it wrong on the writer's pact, and right on the suite's."),
    differences: names("Where the writer's pact states another contract than the suite's."),
    spelling: text('Where the two files differ as JSON, a line each.').optional(),
    pact: text('The pact that was written; several follow one another.').optional(),
    sent: text('The traffic of the verification, or of the consumer test that failed.').optional(),
    output: text('What the implementation reported, and what the driver printed.').optional(),
  });

const rowSchema = checkResultSchema
  .pick({
    id: true,
    spec: true,
    role: true,
    level: true,
    source: true,
    title: true,
    area: true,
    refs: true,
    custom: true,
    twins: true,
  })
  .extend({
    steps: text('Where a pair fails: the scenario as Gherkin.').optional(),
    pact: text("Where a pair fails: the suite's own pact.").optional(),
  });

export const interopSchema = z.object({
  formatVersion: z.literal(INTEROP_FORMAT_VERSION),
  suite: reportSchema.shape.suite,
  drivers: z.array(
    z.object({
      name: z.string().describe('As in --drivers; its label, if it has one.'),
      key: z.string().describe('What stands for it in the ids of the gate, WRITER/VERIFIER/ID.'),
      implementation: reportSchema.shape.implementation,
    }),
  ),
  timing: z.object({ wallMs: z.number() }),
  work: z.object({
    consumerTests: z.int().describe('One for each writer and each distinct contract that it supports.'),
    verifications: z.int().describe("The distinct ones, those of the suite's pacts included."),
  }),
  run: z.object({
    flags: z.array(z.string()).describe('The arguments that choose the drivers and the features.'),
    filtered: z.boolean().describe('Whether --spec, --tags or --only left checks out.'),
  }),
  gate: reportSchema.shape.gate.unwrap(),
  pairs: z.array(
    z.object({
      writer: z.string(),
      verifier: z.string(),
      checks: z.array(pairCheckSchema).describe('Sorted by id, and the same ids in every pair.'),
    }),
  ),
  rows: z.array(rowSchema).describe('What each check is, in the same order.'),
  texts: z.array(z.string()).describe('Each long text, once.'),
});

export type InteropReport = z.infer<typeof interopSchema>;
export type Pair = InteropReport['pairs'][number];
export type PairCheck = z.infer<typeof pairCheckSchema>;
export type Row = z.infer<typeof rowSchema>;

/** Puts each check, row and text on one line. Indented throughout, the file would be twice the size. */
export function interopText(report: InteropReport): string {
  const lines = (items: unknown[]): string =>
    `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  const open = (head: object): string => JSON.stringify(head).slice(0, -1);
  const { pairs, rows, texts, ...head } = report;
  const pairTexts = pairs.map(({ checks, ...pair }) => `${open(pair)},"checks":${lines(checks)}}`);
  return `${open(head)},\n"pairs":[\n${pairTexts.join(',\n')}\n],\n"rows":${lines(rows)},\n"texts":${lines(texts)}}\n`;
}
