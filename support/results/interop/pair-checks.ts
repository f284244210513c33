// The checks of all pairs as one list, under the ids that the gate knows them by.
import type { Pair, PairCheck } from './report';

export interface PairedCheck extends PairCheck, Pick<Pair, 'writer' | 'verifier'> {
  /** The check's own id. `id` is WRITER/VERIFIER/ID. */
  checkId: string;
}

export const pairId = (writer: string, verifier: string, id: string): string => `${writer}/${verifier}/${id}`;

export interface Pairs {
  drivers: { name: string; key: string }[];
  pairs: Pair[];
}

export function pairedChecks({ drivers, pairs }: Pairs): PairedCheck[] {
  const keyOf = (name: string): string => drivers.find((driver) => driver.name === name)?.key ?? name;
  return pairs.flatMap(({ writer, verifier, checks }) => {
    const prefix = pairId(keyOf(writer), keyOf(verifier), '');
    return checks.map((check) => ({ ...check, id: prefix + check.id, checkId: check.id, writer, verifier }));
  });
}
