import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../support/base/package';
import type { Report } from '../../support/results/report';
import { folderWith } from '../base/folder';

export const FIRST_CONTRACT = join(PACKAGE_ROOT, 'features/v1/first-contract.feature');

export function node(args: string[], { cwd = PACKAGE_ROOT, env = {} } = {}) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    const options = { cwd, env: { ...process.env, NO_COLOR: '1', ...env }, maxBuffer: 2 ** 28 };
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export function cli(args: string[], options = {}) {
  return node([join(PACKAGE_ROOT, 'bin/pact-conformance.js'), ...args], options);
}

export async function runReport(args: string[], options = {}) {
  const out = folderWith({});
  const ended = await cli(['run', ...args, '--out', out], options);
  if (ended.code === 2) throw new Error(ended.stderr);
  const path = join(out, 'report.json');
  return { ...ended, path, report: JSON.parse(readFileSync(path, 'utf8')) as Report };
}

export function oneVerdict(verdict: string): string[] {
  const command = `node "${join(__dirname, 'one-verdict-driver.js')}"`;
  return ['--driver-command', command, '--driver-option', `verdict=${verdict}`];
}

export const outcomes = (report: Report) => report.checks.map(({ id, outcome }) => `${id} ${outcome}`);
