import { InputError } from '../base/errors';
import { keyPath, PLAIN_MESSAGES, refuseNewerFormat } from '../base/files/format';
import { parseJsonFile } from '../base/files/json';
import { readText } from '../base/files/read';
import { concluded } from './conclude';
import { upgraded } from './releases/upgrade';
import { type Report, REPORT_FORMAT_VERSION, reportSchema } from './report';

export function readReport(path: string): Report {
  const data = parseJsonFile(readText(path), path);
  const version = (data as { formatVersion?: unknown } | null)?.formatVersion;
  refuseNewerFormat(path, 'report', version, REPORT_FORMAT_VERSION);
  if (data instanceof Object && 'pairs' in data && !('checks' in data && 'implementation' in data)) {
    throw new InputError(`${path}: this was written by \`interop\`. Name a report.json that \`run\` wrote.`);
  }

  const parsed = reportSchema.safeParse(data, PLAIN_MESSAGES);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new InputError(`${path}: not a valid report, at ${keyPath(issue?.path ?? [])}: ${issue?.message}.`);
  }
  const seen = new Set<string>();
  for (const [index, { id }] of parsed.data.checks.entries()) {
    if (seen.has(id))
      throw new InputError(`${path}: not a valid report, at checks[${index}]: ${id} is repeated.`);
    seen.add(id);
  }
  return concluded(upgraded(parsed.data));
}
