import { InputError } from '../base/errors';
import { mergeGates, mergeReports } from '../results/merge';
import { readReport } from '../results/read';
import { type ConclusionOptions, prepareConclusion, publish } from './conclude';

export async function merge(paths: readonly string[], options: ConclusionOptions): Promise<0 | 1> {
  const parts = paths.map((path) => ({ path, report: readReport(path) }));
  const report = mergeReports(parts);
  if (report.checks.every((check) => check.outcome === 'unsupported')) {
    throw new InputError('the shards hold no check that the driver supports.');
  }
  if (!report.run)
    console.error('warning: these reports have no "run" field, so a missing shard goes unnoticed.');
  const ofShards = options.baseline === undefined ? mergeGates(parts) : undefined;
  const conclusion = prepareConclusion(options);
  if (ofShards) return publish(report, ofShards, options.out);
  return conclusion.conclude(
    report,
    report.run?.filtered === false ? report.checks.map((check) => check.id) : undefined,
  );
}
