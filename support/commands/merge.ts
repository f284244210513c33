import { InputError } from '../base/errors';
import { type GateOptions, openBaseline, applyGate, gatedReport } from '../results/gate/apply';
import { mergeGates, mergeReports } from '../results/merge';
import { readReport } from '../results/read';
import { prepareOutFolder, RUN_FILES } from './out-folder';
import { publish, publicationOf } from './publish';

export async function merge(
  paths: readonly string[],
  options: GateOptions & { out: string },
): Promise<0 | 1> {
  prepareOutFolder(options, RUN_FILES, paths);
  const parts = paths.map((path) => ({ path, report: readReport(path) }));
  const report = mergeReports(parts);
  if (report.checks.every((check) => check.outcome === 'unsupported')) {
    throw new InputError('the shards hold no check that the driver supports.');
  }
  if (!report.run)
    console.error('warning: these reports have no "run" field, so a missing shard goes unnoticed.');
  const ofShards = options.baseline === undefined ? mergeGates(parts) : undefined;
  const baseline = openBaseline(options);
  const suiteIds = report.run?.filtered === false ? report.checks.map(({ id }) => id) : undefined;
  const gated = ofShards
    ? { gate: ofShards, notes: [] }
    : applyGate(gatedReport(report, suiteIds), baseline, options);
  return publish(publicationOf(report, gated), options.out);
}
