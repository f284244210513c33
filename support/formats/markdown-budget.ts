/** GitHub refuses a comment of more than 65,536 characters; this leaves room for headings and a caller's own. */
export const COMMENT_BYTES = 56_000;

/** As many of the items as fit in `bytes`, and how many did not. */
export function withinBudget(items: readonly string[], bytes: number): { kept: string[]; omitted: number } {
  let left = bytes;
  const kept = items.filter((item) => (left -= Buffer.byteLength(item) + 1) >= 0);
  return { kept, omitted: items.length - kept.length };
}
