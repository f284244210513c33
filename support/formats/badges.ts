import { makeBadge } from 'badge-maker';
import type { Spec } from '../pact/spec';
import { isCustom, type Report, partOf } from '../results/report';
import { isUnsupported, percentOf, type Tally } from '../results/score';

const COLORS: [least: number, color: string][] = [
  [100, 'brightgreen'],
  [95, 'green'],
  [80, 'yellow'],
  [50, 'orange'],
  [0, 'red'],
];

function messageOf(score: Tally): string {
  const { met, failed, unsupported, total } = score;
  if (total === 0) return 'not scored';
  if (isUnsupported(score)) return 'unsupported';
  const counts = Object.entries({ met, failed, unsupported }).filter(
    ([word, count]) => count > 0 || word === 'met',
  );
  return `${percentOf(score)}% (${counts.map(([word, count]) => `${count} ${word}`).join(', ')})`;
}

/** An SVG for each version that was run. What is not a score of the whole suite is grey, and says why. */
export function renderBadges(report: Report): Map<Spec, string> {
  const caveat = isCustom(report) ? "not the suite's scenarios" : partOf(report) && 'partial';
  return new Map(
    report.scores.map((score) => {
      const isScore = !caveat && score.total > 0 && !isUnsupported(score);
      const color = isScore ? COLORS.find(([least]) => percentOf(score) >= least)?.[1] : 'lightgrey';
      const message = [messageOf(score), caveat].filter(Boolean).join(', ');
      return [score.spec, makeBadge({ label: `pact ${score.spec}`, message, color })];
    }),
  );
}
