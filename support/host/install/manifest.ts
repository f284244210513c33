import { z } from 'zod';
import { InputError } from '../../base/errors';
import { keyPath } from '../../base/files/format';
import { readText } from '../../base/files/read';
import { parseTomlFile } from '../../base/files/toml';
import { suggestion } from '../../base/text/nearest';
import { PLACEHOLDER, PLACEHOLDERS } from './placeholders';

export const MANIFEST_FILE = 'driver.toml';

/** A name and a version each become a folder under the data home, so neither may hold a path. */
export const FOLDER_SAFE = /^[A-Za-z0-9][\w.+-]{0,99}$/;
export const FOLDER_SAFE_RULE = 'letters, digits and . _ + -, beginning with a letter or a digit';

const folderSafe = z.string().regex(FOLDER_SAFE, `Use only ${FOLDER_SAFE_RULE}.`);

const text = z.string().superRefine((value, context) => {
  for (const [whole, name = ''] of value.matchAll(PLACEHOLDER)) {
    if (PLACEHOLDERS.some((known) => known === name)) continue;
    context.addIssue(`${whole} is not a placeholder.${suggestion(name, PLACEHOLDERS)}`);
  }
});

const COMMAND_RULE = 'Give a command as a list of words, as ["{node}", "{driver}/driver.js"].';
const command = z.array(text, COMMAND_RULE).refine(([program]) => program, COMMAND_RULE);

const manifestSchema = z.strictObject({
  name: folderSafe,
  'default-version': folderSafe.default('local'),
  requires: z.array(z.strictObject({ tool: z.string().min(1), advice: z.string().optional() })).default([]),
  install: z.array(command, 'Give a list of commands, each a list of words.').default([]),
  'install-inputs': z.array(z.string().min(1)).default([]),
  'build-option': z.string().min(1).optional(),
  start: command,
  'start-windows': command.optional(),
  withhold: z.array(z.string().min(1)).default([]),
  env: z.record(z.string(), text).default({}),
});

export type Manifest = z.infer<typeof manifestSchema>;

function explain(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys' && issue.path.length === 0) {
    const [key = ''] = issue.keys;
    return `"${key}" is not a key of a manifest.${suggestion(key, Object.keys(manifestSchema.shape))}`;
  }
  return `${keyPath(issue.path)}: ${issue.message}`;
}

export function readManifest(path: string): Manifest {
  const { data, error } = manifestSchema.safeParse(parseTomlFile(readText(path), path));
  if (error) throw new InputError(error.issues.map((issue) => `${path}: ${explain(issue)}`).join('\n'));
  return data;
}
