import { printable } from '../base/text/printable';
import { identityOf } from '../check/check';
import { selectChecks } from '../check/select';
import type { Settings } from './settings/settings';
import { loadChecks } from './sources';

export async function list(settings: Settings, json: boolean): Promise<void> {
  const checks = selectChecks(await loadChecks(settings), settings);
  if (json) return console.log(JSON.stringify(checks.map(identityOf), null, 2));
  const width = checks.reduce((widest, { id }) => Math.max(widest, id.length), 0);
  console.log(
    printable(
      checks.map(({ id, level, source }) => `${id.padEnd(width)}  ${level.padEnd(6)}  ${source}`).join('\n'),
    ),
  );
}
