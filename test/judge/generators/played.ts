import { blankObservation } from '../../../support/check/observation';
import { judge } from '../../../support/judge/judge';
import { checksOf, compile, feature, table } from '../../sources/features/compile';

const tags = (role: string) => `@id:sample @must @from:v4 @${role} @ref:v4/generators`;

const steps = (contract: Record<string, string>, then: string, rounds: number) =>
  `Given the contract gives\n${table(contract)}\nWhen the contract is played ${rounds} times\nThen ${then}`;

export const json = (text: string) => ({ body: `JSON: ${text}` });

export const transfer = (given: string | object) => ({
  headers: [],
  contentType: null,
  bytes: Buffer.from(typeof given === 'string' ? given : ''),
  ...(typeof given === 'object' && given),
});

/** Judges one generated value per round, given as a body or a partial transfer. Returns 'passed' or the failure. */
export function judged(contract: Record<string, string>, then: string, rounds = 1, role = 'http-provider') {
  const [{ script }] = checksOf(steps(contract, then, rounds), tags(role));
  return (...given: (string | object)[]) => {
    const observations = given.map((each) => [
      { ...blankObservation('v4'), mockUrl: 'http://127.0.0.1:4100', produced: [each].flat().map(transfer) },
    ]);
    return judge(script, 'must', observations).got ?? 'passed';
  };
}

export function problemOf(
  contract: Record<string, string>,
  then: string,
  rounds = 1,
  role = 'http-provider',
) {
  return compile(feature(steps(contract, then, rounds), tags(role))).problems.join('\n');
}
