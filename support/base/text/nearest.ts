import { distance } from 'fastest-levenshtein';

/** " Did you mean …?" when a candidate is close to `word`; else the candidates, or nothing if they are many. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const gap = (candidate: string): number => distance(word.toLowerCase(), candidate.toLowerCase());
  const [best] = candidates.toSorted((a, b) => gap(a) - gap(b));
  if (best === undefined) return '';
  if (gap(best) <= Math.max(2, best.length / 2)) return ` Did you mean "${best}"?`;
  return candidates.length <= 20 ? ` Use one of: ${candidates.join(', ')}.` : '';
}
