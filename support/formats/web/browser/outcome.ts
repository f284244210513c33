import type { Outcome } from '../../../check/outcome';
import { element } from './dom';
import type { Tone } from './shell';

/** Worst first. Each has a sign and a word of its own, so colour carries nothing alone. */
export const OUTCOME_LOOKS: Record<Outcome, { sign: string; tone: Tone }> = {
  failed: { sign: '✕', tone: 'bad' },
  error: { sign: '!', tone: 'warn' },
  unsupported: { sign: '⊘', tone: 'none' },
  observed: { sign: '◆', tone: 'open' },
  passed: { sign: '✓', tone: 'good' },
};

export function mark(tone: Tone, sign: string, word: string): HTMLElement {
  return element(`span.mark.${tone}`, {}, element('span', { 'aria-hidden': 'true' }, sign), word);
}

/** An observed check shows its answer in place of the word. */
export function outcomeMark({
  outcome,
  answer,
  falsePass,
}: {
  outcome: Outcome;
  answer?: string;
  falsePass?: boolean;
}): HTMLElement {
  if (falsePass) return mark('bad', '‼', 'false pass');
  const { tone, sign } = OUTCOME_LOOKS[outcome];
  return mark(tone, sign, (outcome === 'observed' && answer) || outcome);
}

export const tag = (tone: Tone, text: string): HTMLElement => element(`span.tag.${tone}`, {}, text);
