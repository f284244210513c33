import { counted, figure } from '../../base/text/wording';
import type { Cell, Row } from './matrix';

function behaviourOf({ level, outcome, answer }: Cell): string {
  if (outcome === 'observed') return `answers ${answer ?? ''}`;
  return outcome === 'error' && level !== 'open' ? 'failed' : outcome;
}

/**
 * Only reports that played a check can disagree on it: a missing or unsupported one says nothing of behaviour.
 * Nor can an answer be compared with a verdict, as when a later suite has settled an open question.
 */
export function differ(left: Cell | null | undefined, right: Cell | null | undefined): boolean {
  if (!left || !right || left.outcome === 'unsupported' || right.outcome === 'unsupported') return false;
  return (left.level === 'open') === (right.level === 'open') && behaviourOf(left) !== behaviourOf(right);
}

export function isDisagreement({ cells }: Row): boolean {
  return cells.some((left) => cells.some((right) => differ(left, right)));
}

export function supportDiffers({ cells }: Row): boolean {
  const unsupported = cells.filter((cell) => cell?.outcome === 'unsupported').length;
  return unsupported > 0 && unsupported < cells.filter(Boolean).length;
}

/** Checks that two or more reports played. With none, finding no disagreement shows nothing. */
export function comparable(rows: Row[]): Row[] {
  return rows.filter(({ cells }) => {
    const taken = cells.filter((cell) => cell && cell.outcome !== 'unsupported');
    const open = taken.filter((cell) => cell?.level === 'open').length;
    return open > 1 || taken.length - open > 1;
  });
}

export function findingOf(rows: Row[]): string {
  const compared = comparable(rows);
  const disagreements = compared.filter(isDisagreement).length;
  if (compared.length === 0) return 'Nothing to compare: no two reports took the same check';
  if (disagreements === 0)
    return `They agree on the ${counted(compared.length, 'check')} that two or more took`;
  return `They disagree on ${figure(disagreements)} of ${counted(compared.length, 'check')} that two or more took`;
}
