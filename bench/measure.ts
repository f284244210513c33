import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../support/base/package';
import { scratchFolder } from '../support/base/process/scratch';
import type { Report } from '../support/results/report';

export interface Timed {
  seconds: number;
  stdout: string;
}

export interface TimedRun extends Timed {
  report: Report;
  peakMiB: number;
}

const BIN = join(PACKAGE_ROOT, 'bin', 'pact-conformance.js');

/** The whole process, from its start to its end. Exit 1 is a verdict; anything else spoils the figure. */
export function timeNode(args: string[], env: NodeJS.ProcessEnv = process.env): Timed {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0 && !(status === 1 && stdout))
    throw new Error(`node ${args.join(' ')} ended with ${status}:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export function timeCli(args: string[]): Timed {
  return timeNode([BIN, ...args]);
}

export function timeRun(args: string[]): TimedRun {
  const out = scratchFolder('bench');
  const peak = join(out, 'peak');
  const notePeak = `data:text/javascript,import fs from 'node:fs';
    process.on('exit', () => fs.writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS)));`;
  const timed = timeNode(['--import', notePeak, BIN, 'run', ...args, '--out', out], {
    ...process.env,
    PEAK_FILE: peak,
  });
  const report = JSON.parse(readFileSync(join(out, 'report.json'), 'utf8')) as Report;
  return { ...timed, report, peakMiB: Number(readFileSync(peak, 'utf8')) / 1024 };
}

export function median<Sample extends Pick<Timed, 'seconds'>>(samples: Sample[]): Sample {
  return samples.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(samples.length / 2)] as Sample;
}
