import { InputError } from '../base/errors';
import { SUITE_VERSION } from '../base/package';
import { digestOf, selectChecks, shardOf } from '../check/select';
import { defaultJobs, type Pool } from '../play/pool';
import { openBaseline, applyGate, gatedReport } from '../results/gate/apply';
import { requireImplementation } from '../results/gate/baseline';
import { REPORT_FORMAT_VERSION, type Report, type GatedReport } from '../results/report';
import { withDrivers, playChecks } from './pipeline';
import { type Publication, prepareOutFolder, publicationOf, publish } from './publish';
import type { Settings } from './settings/settings';
import { loadChecks } from './sources';

/** A driver often waits, for the runner or for its mock. docs/performance.md has the measurement. */
const SPARE_JOBS = 1;

function jobsFor({ jobs, driverAttach, driverCommand }: Settings, checks: number): number {
  if (driverAttach) return 1;
  // A bare command may hold a fixed port or file, and a second copy would then be blamed for colliding.
  return Math.min(jobs ?? (driverCommand ? 1 : defaultJobs(checks, SPARE_JOBS)), checks);
}

/** Plays the selected checks on the chosen driver, and judges them against the baseline. */
export async function runSuite(settings: Settings): Promise<Publication & { report: GatedReport }> {
  const baseline = openBaseline(settings);
  prepareOutFolder(settings.out, 'report.json');
  const suite = await loadChecks(settings);
  const selected = selectChecks(suite, settings);
  const checks = shardOf(selected, settings.shard);

  const jobs = jobsFor(settings, checks.length);
  const report = await withDrivers(
    [settings],
    { ...settings, jobs },
    async (pools, wallMs): Promise<Report> => {
      const { hello, workers } = pools[0] as Pool;
      if (baseline) requireImplementation(baseline, hello.name);
      const { byPool, plays } = await playChecks('checks', pools, () => checks, settings);
      const results = checks.flatMap((check) => byPool[0]?.get(check)?.result ?? []);
      if (plays === 0) {
        throw new InputError(
          `The driver supports none of the ${checks.length} selected checks. ${results[0]?.got}`,
        );
      }
      return {
        formatVersion: REPORT_FORMAT_VERSION,
        suite: { version: SUITE_VERSION },
        implementation: { name: hello.name, version: hello.version, engine: hello.engine },
        timing: {
          wallMs: wallMs(),
          driverMs: Math.round(workers.reduce((sum, { waitedMs }) => sum + waitedMs, 0)),
        },
        run: {
          flags: settings.rerunFlags,
          filtered: selected.length < suite.length,
          specCases: settings.specCases !== undefined,
          selection: { count: selected.length, digest: digestOf(selected) },
          shard: settings.shard,
        },
        checks: results,
      };
    },
  );
  const suiteIds = suite.map(({ id }) => id);
  return publicationOf(report, applyGate(gatedReport(report, suiteIds), baseline, settings));
}

export async function run(settings: Settings): Promise<0 | 1> {
  return publish(await runSuite(settings), settings.out);
}
