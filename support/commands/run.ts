import { loadChecks } from '../sources/features/compile';
import type { Check } from '../check/check';
import type { CheckResult } from '../check/result';
import { digestOf, selectChecks, shardOf } from '../check/select';
import { driverChoice, loadSettings, type Flags, type Settings } from './settings/settings';
import { prepareDriver } from '../host/launch';
import { InputError } from '../base/errors';
import { SUITE_VERSION } from '../base/package';
import type { Stage } from '../play/worker';
import { REPORT_FORMAT_VERSION, type Report } from '../results/report';
import { defaultJobs } from '../play/jobs';
import { shareOut, withStages } from '../play/pool';
import { runCheck } from '../judge/run-check';
import { prepareConclusion } from './conclude';
import { startProgress } from './progress';
import { sameChecksFlags } from './rerun-flags';

/** A driver often waits, for the runner or for its mock. docs/performance.md has the measurement. */
const SPARE_JOBS = 1;

function jobsFor({ jobs, driverAttach, driverCommand }: Settings, checks: number): number {
  if (driverAttach) return 1;
  // A bare command may hold a fixed port or file, and a second copy would then be blamed for colliding.
  return Math.min(jobs ?? (driverCommand ? 1 : defaultJobs(checks, SPARE_JOBS)), checks);
}

/** The arguments that bring back the same driver and features, for the command that reruns a check. */
function rerunFlags(settings: Settings): string[] {
  const { driver, driverCommand, driverAttach, driverOptions } = settings;
  const chosen = driverCommand ? ['--driver-command', driverCommand] : ['--driver', driver];
  return [
    ...(driverAttach ? ['--driver-attach'] : chosen),
    ...Object.entries(driverOptions).flatMap(([key, value]) => ['--driver-option', `${key}=${value}`]),
    ...sameChecksFlags(settings),
  ];
}

async function runAll(checks: Check[], stages: Stage[], timeoutMs: number): Promise<CheckResult[]> {
  const progress = startProgress('checks', checks.length);
  const results = await shareOut(checks, stages, async (check, stage) => {
    const result = await runCheck(check, stage, { timeoutMs });
    progress.tick(result.outcome === 'failed' || result.outcome === 'error');
    return result;
  }).finally(() => progress.end());
  if (results.some(({ outcome }) => outcome !== 'unsupported')) return results;
  throw new InputError(
    `The driver supports none of the ${checks.length} selected checks. ${results[0]?.got}`,
  );
}

export async function run(flags: Flags): Promise<number> {
  const settings = loadSettings(flags);
  const conclusion = prepareConclusion(settings);
  const suite = await loadChecks(settings);
  const selected = selectChecks(suite, settings);
  const checks = shardOf(selected, settings.shard);

  const installStart = performance.now();
  const launch = await prepareDriver(driverChoice(settings));
  const installMs = performance.now() - installStart;

  const jobs = jobsFor(settings, checks.length);
  const report = await withStages(launch, jobs, async (stages): Promise<Report> => {
    const { name, version, engine } = stages[0].driver.hello;
    conclusion.checkImplementation(name);
    const results = await runAll(checks, stages, settings.timeoutMs);
    return {
      formatVersion: REPORT_FORMAT_VERSION,
      suite: { version: SUITE_VERSION },
      implementation: { name, version, engine },
      timing: {
        wallMs: Math.round(performance.now() - installMs),
        driverMs: Math.round(stages.reduce((sum, stage) => sum + stage.waitedMs, 0)),
      },
      run: {
        flags: rerunFlags(settings),
        filtered: selected.length < suite.length,
        specCases: settings.specCases !== undefined,
        selection: { count: selected.length, digest: digestOf(selected) },
        shard: settings.shard,
      },
      checks: results,
    };
  });
  return conclusion.conclude(
    report,
    suite.map(({ id }) => id),
  );
}
