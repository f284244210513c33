import { z } from 'zod';
import { ROLES, SPECS } from '../pact/spec';
import { LEVELS, OUTCOMES } from './outcome';

export const checkResultSchema = z.object({
  id: z.string().min(1).describe('<spec>/<role>/<scenario id>/<case>'),
  spec: z.enum(SPECS),
  role: z.enum(ROLES),
  level: z.enum(LEVELS),
  outcome: z.enum(OUTCOMES),
  source: z.string().describe('FILE:LINE of the row; of an official case, its path inside the folder.'),
  title: z.string().optional().describe("The scenario's name, with the row's values filled in."),
  area: z.string().optional().describe("The feature's name."),
  refs: z.array(z.string()).optional().describe('The grounds, as in @ref: tags.'),
  custom: z
    .boolean()
    .optional()
    .describe("True if it comes from a user's own features, and is not the suite's."),
  twins: z
    .array(z.string())
    .optional()
    .describe('Of a must rejection: the accepted twins that its requirement depends on, but does not hold.'),
  varied: z
    .record(z.string(), z.int())
    .optional()
    .describe('If it was played several times and they differed: how often each outcome, or answer, came.'),

  // The evidence, which a passed check leaves out.
  answer: z.string().optional().describe('Of an observed check: a word or two that can be compared.'),
  falsePass: z.boolean().optional().describe('Of a failure: true if it accepted what it had to reject.'),
  expected: z.string().optional(),
  got: z.string().optional().describe('What happened; of an unsupported check, what is lacking.'),
  steps: z.string().optional().describe('The scenario as Gherkin, with the row filled in.'),
  pact: z.string().optional().describe("The pact that was verified or written; else the suite's own."),
  sent: z.string().optional().describe('The traffic of the check, as text.'),
  output: z.string().optional().describe('What the implementation reported, and what the driver printed.'),
});

export type CheckResult = z.infer<typeof checkResultSchema>;
