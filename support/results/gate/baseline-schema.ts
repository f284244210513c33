import { z } from 'zod';
import { figure } from '../../base/text/wording';
import { MAX_GLOB_LENGTH } from '../../check/glob-matcher';

export const BASELINE_FORMAT_VERSION = 1;

export const SECTIONS = ['known-failure', 'flaky', 'unsupported'] as const;
export type Section = (typeof SECTIONS)[number];

const text = z.string().regex(/\S/, 'it is empty');

export const groupSchema = z.strictObject({
  reason: text.describe('What the implementation does, or lacks.'),
  checks: z
    .array(text.max(MAX_GLOB_LENGTH, `it is past the limit of ${figure(MAX_GLOB_LENGTH)} characters`))
    .describe('Ids, or globs: `*` stays within a segment, and `**` crosses segments.'),
});
export type Group = z.infer<typeof groupSchema>;

const section = (description: string) => z.array(groupSchema).default([]).describe(description);

export const baselineSchema = z.strictObject({
  'format-version': z.literal(BASELINE_FORMAT_VERSION),
  implementation: text.describe('The name that the driver reports.'),
  'suite-version': text.describe('The version of pact-conformance that the baseline was made with.'),
  'known-failure': section('Checks that fail. One that passes breaks the gate.'),
  flaky: section('Checks that may pass or fail.'),
  unsupported: section('Checks that the driver cannot run. One that runs breaks the gate.'),
});
