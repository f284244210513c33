import { loadChecks } from '../sources/features/compile';
import { selectChecks } from '../check/select';
import { loadSettings, type Flags } from './settings/settings';
import { printable } from '../base/text/printable';

export async function list(flags: Flags, json: boolean): Promise<void> {
  const settings = loadSettings(flags);
  const checks = selectChecks(await loadChecks(settings), settings);
  if (json) {
    const entries = checks.map(({ id, spec, role, level, source, title, area, refs }) => ({
      id,
      spec,
      role,
      level,
      source,
      title,
      area,
      refs,
    }));
    return console.log(JSON.stringify(entries, null, 2));
  }
  const width = checks.reduce((widest, { id }) => Math.max(widest, id.length), 0);
  console.log(
    printable(
      checks.map(({ id, level, source }) => `${id.padEnd(width)}  ${level.padEnd(6)}  ${source}`).join('\n'),
    ),
  );
}
