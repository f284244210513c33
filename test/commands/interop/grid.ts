// Runs `interop` on the features beside this file, with pact-ffi and faulty copies of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { loadSettings } from '../../../support/commands/settings/settings';
import { installDriver } from '../../../support/host/install/install';
import { expandText } from '../../../support/host/install/placeholders';
import { interopSchema } from '../../../support/results/interop/report';
import { folderWith } from '../../base/folder';
import { cli } from '../cli';

export const FEATURES = join(__dirname, 'features');

/** The folder of a driver that wraps the installed pact-ffi. */
export async function wrappedDriver(): Promise<string> {
  const { manifest, place } = await installDriver(loadSettings({ driver: 'pact-ffi' }));
  const env = Object.entries(manifest.env).map(([name, value]) => [name, expandText(value, place)]);
  const text = stringify({
    name: 'wrapped',
    start: ['{node}', join(__dirname, 'wrapped-driver.js')],
    env: { ...Object.fromEntries(env), PACT_DRIVER_HOME: place.home },
  });
  return join(folderWith({ 'my driver/driver.toml': text }), 'my driver');
}

/** The flags for drivers that are each a label and its faults. */
export async function faulty(faults: Record<string, string>): Promise<string[]> {
  const folder = await wrappedDriver();
  const labels = Object.keys(faults);
  return [
    ...['--drivers', labels.map((label) => `${label}=${folder}`).join(',')],
    ...labels
      .filter((label) => faults[label])
      .map((label) => `--driver-option=${label}:faults=${faults[label]}`),
  ];
}

export const interop = (args: string[]) => cli(['interop', '--features', FEATURES, ...args]);

export async function grid(args: string[]) {
  const out = folderWith({});
  const ended = await interop([...args, '--out', out]);
  if (ended.code === 2) throw new Error(ended.stderr);
  const file = (name: string) => readFileSync(join(out, name), 'utf8');
  const report = interopSchema.parse(JSON.parse(file('interop.json')));
  const pair = (writer: string, verifier: string) =>
    report.pairs.find((each) => each.writer === writer && each.verifier === verifier)!.checks;
  const check = (writer: string, verifier: string, id: string) =>
    pair(writer, verifier).find((each) => each.id === id)!;
  return { ...ended, report, file, pair, check };
}
