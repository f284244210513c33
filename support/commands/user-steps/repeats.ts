// Finds a user's phrase that repeats another, however its pattern is spelled, by trying texts that each matches.
// An overlap that these texts miss is still a lint problem, at the step of a feature that both match.
import type { Step } from '../../check/script/step';
import type { Vocabulary } from '../../sources/features/vocabulary';

const TEXTS_OF_A_PATTERN = 4;
const NUMBERS = ['int', 'float', 'double', 'byte', 'short', 'long', 'biginteger', 'bigdecimal'];

function valuesOf(type: string, { parameterTypes }: Vocabulary): string[] {
  const source = parameterTypes[type]?.source ?? '';
  if (/^[a-z |]+$/.test(source)) return source.split('|');
  if (NUMBERS.includes(type)) return ['1'];
  return [{ string: '"a"', json: '[]' }[type] ?? 'a'];
}

/** The n-th text has the n-th of each choice in the pattern. */
function textsOf(pattern: string, vocabulary: Vocabulary): string[] {
  return Array.from({ length: TEXTS_OF_A_PATTERN }, (_, n) => {
    const pick = (choices: string[]): string => choices[n % choices.length] ?? '';
    return pattern
      .replace(/(?<!\\)\(([^)]*)\)/g, (_, optional: string) => pick(['', optional]))
      .replace(/\S+/g, (word) => pick(word.split(/(?<!\\)\//)))
      .replace(/(?<!\\)\{(\w*)\}/g, (_, type: string) => pick(valuesOf(type, vocabulary)))
      .replace(/\\(.)/g, '$1');
  });
}

/** `later` is always a user's step. */
export function firstRepeat(vocabulary: Vocabulary): { earlier: Step; later: Step } | undefined {
  for (const step of vocabulary.steps) {
    const rivals = [
      vocabulary.steps.filter(({ pattern }) => pattern === step.pattern),
      ...textsOf(step.pattern, vocabulary).map((text) =>
        vocabulary.matchAll(text).map((match) => match.step),
      ),
    ];
    for (const [earlier, ...others] of rivals) {
      const later = others.find(({ file }) => file);
      if (earlier && later) return { earlier, later };
    }
  }
  return undefined;
}
