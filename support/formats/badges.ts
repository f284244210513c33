import { makeBadge } from 'badge-maker';
import type { Spec } from '../pact/spec';
import { type Report, partOf } from '../results/report';
import { percentOf, scoresBySpec } from '../results/score';

const COLORS: [least: number, color: string][] = [
  [100, 'brightgreen'],
  [95, 'green'],
  [80, 'yellow'],
  [50, 'orange'],
  [0, 'red'],
];

/** An SVG for each version that was run. Part of a run must not pass for a score, so its badge says so. */
export function renderBadges(report: Report): Map<Spec, string> {
  const isPartial = partOf(report) !== undefined;
  return new Map(
    scoresBySpec(report).map(([spec, { must }]) => {
      const percent = percentOf(must);
      const score = must.total > 0 ? `${percent}% (${must.passed}/${must.total})` : 'not scored';
      const color =
        isPartial || must.total === 0 ? 'lightgrey' : COLORS.find(([least]) => percent >= least)?.[1];
      return [
        spec,
        makeBadge({ label: `pact ${spec}`, message: isPartial ? `${score}, partial` : score, color }),
      ];
    }),
  );
}
