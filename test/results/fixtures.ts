import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { SUITE_VERSION } from '../../support/base/package';
import type { Outcome } from '../../support/check/outcome';
import type { CheckResult } from '../../support/check/result';
import { concluded } from '../../support/results/conclude';
import { type Baseline, parseBaseline } from '../../support/results/gate/baseline';
import { judgeGate } from '../../support/results/gate/gate';
import type { Report } from '../../support/results/report';

export const ROOT = join(__dirname, '../..');
export const HEAD = `format-version = 1\nimplementation = "lib"\nsuite-version = "${SUITE_VERSION}"\n`;

export function check(id: string, outcome: Outcome, more: Partial<CheckResult> = {}) {
  const [spec, role] = id.split('/');
  const level = outcome === 'observed' ? 'open' : 'must';
  return { id, spec, role, level, outcome, source: 'a.feature:1', ...more } as CheckResult;
}

export function reportOf(checks: CheckResult[], run: Partial<Report['run']> = {}): Report {
  const selection = { count: checks.length, digest: 'abc' };
  return concluded({
    formatVersion: 1,
    suite: { version: SUITE_VERSION },
    implementation: { name: 'lib', version: '1.0.0', engine: 'core 1' },
    timing: { wallMs: 1000, driverMs: 500 },
    run: { flags: ['--driver', 'lib'], filtered: false, specCases: false, selection, ...run },
    checks,
  });
}

export const idsOf = (checks: CheckResult[]) => checks.map(({ id }) => id);

export const judged = (report: Report, baseline?: Baseline) => ({
  ...report,
  gate: judgeGate(report.checks, baseline, idsOf(report.checks)),
});

export const group = (section: string, checks: string[], reason = 'Because.') =>
  `\n[[${section}]]\nreason = ${JSON.stringify(reason)}\nchecks = ${JSON.stringify(checks)}\n`;

export const baselineOf = (...groups: string[]) => parseBaseline(HEAD + groups.join(''), 'baseline.toml');

/** A folder for one test file. Gives the path of a file in it, and writes the file if there is content. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'gate é [x] '));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return (name: string, content?: string | Buffer) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export const cli = (...words: string[]) =>
  spawnSync(process.execPath, [join(ROOT, 'bin/pact-conformance.js'), ...words], { encoding: 'utf8' });

/** A report that was read, less what the reader adds to one of 0.1.0. */
export function asStored(report: Report) {
  const added = ['scores', 'causes', 'falsePass', 'twins'];
  return JSON.parse(JSON.stringify(report, (key, value) => (added.includes(key) ? undefined : value)));
}
