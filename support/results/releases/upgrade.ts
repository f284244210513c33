import { isOfficialCase } from '../../check/id';
import type { CheckResult } from '../../check/result';
import type { BareReport } from '../report';
import { releaseOf } from './record';

/** A report of 0.1.0 has no scores, and its checks lack `falsePass`, `twins` and `custom`. This works them out. */
export function upgraded(report: BareReport): BareReport {
  if (report.scores) return report;
  const release = releaseOf(report.suite.version);
  const hasFeaturesFlag = report.run?.flags.includes('--features');
  const checks = report.checks.map((check): CheckResult => {
    const { id, outcome, expected = '', got = '', source } = check;
    const released = source.startsWith('features/') ? release?.checks.get(id) : undefined;
    const falsePass =
      outcome === 'failed' &&
      /^(accepted|the verification passed)/.test(got) &&
      /(^|; )(rejected|refused)\b/.test(expected);
    return {
      ...(released?.twins && { twins: released.twins }),
      ...(hasFeaturesFlag && !released && !isOfficialCase(id) && { custom: true }),
      ...(falsePass && { falsePass }),
      ...check,
    };
  });
  return { ...report, checks };
}
