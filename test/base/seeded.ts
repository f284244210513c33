import fc from 'fast-check';
import { InputError } from '../../support/base/errors';

export const SEEDED = { seed: 20240830, numRuns: 500 };

/** Text made of a grammar's own pieces, which gets much further into a parser than random characters do. */
export function soupOf(...pieces: string[]): fc.Arbitrary<string> {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 9 },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  return fc.array(piece, { maxLength: 12 }).map((all) => all.join(''));
}

/** A valid text with a piece cut out, and other text put in its place. */
export function damaged(valid: string, insertion: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc
    .tuple(fc.nat(valid.length), fc.nat(8), fc.oneof(fc.constant(''), insertion))
    .map(([at, cut, text]) => valid.slice(0, at) + text + valid.slice(at + cut));
}

/** Every input gives a value, or an InputError that is safe to print. */
export function fuzz<Input>(inputs: fc.Arbitrary<Input>, parse: (input: Input) => unknown): void {
  const holds = (input: Input) => {
    try {
      parse(input);
    } catch (error) {
      if (!(error instanceof InputError) || /[^\P{Cc}\t]|Cannot read prop/u.test(error.message)) throw error;
    }
  };
  fc.assert(fc.property(inputs, holds), { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
}

export function refusal(message: RegExp) {
  return { name: 'InputError', message };
}
