// Plays the grid: each driver writes every contract, and then each verifies what all have written.
import type { Check } from '../check/check';
import { pactText } from '../pact/file/text';
import { groupedBy } from '../check/id';
import { isFailure } from '../results/score';
import { lacking } from '../judge/run-check';
import { allOf, type Player } from './cast';
import { contractsOf, record, type Recording, type Unwritten } from '../sources/interop/writer-checks';
import { keyOf, type Trial, type Verified, verify } from '../sources/interop/verifier-checks';

export interface Offer extends Trial {
  key: string;
  /** By verifier. One that lacks what the check needs is not asked. */
  verdicts: Map<Player, Verified>;
}

/** All that was found of one check. */
export interface Crossed {
  check: Check;
  /** By writer. */
  written: Map<Player, Offer | Unwritten>;
  /** The suite's pacts. Only a verifier that failed on some writer's is tried on them. */
  own: Offer;
}

export interface Work {
  consumerTests: number;
  verifications: number;
}

export interface CrossOptions {
  timeoutMs: number;
  startProgress(label: string, total: number): { tick(failed: boolean): void; end(): void };
}

export const isOffer = (written: Offer | Unwritten | undefined): written is Offer =>
  written !== undefined && 'pacts' in written;

const offer = (trial: Trial): Offer => ({ ...trial, key: keyOf(trial), verdicts: new Map() });

function offerOf(check: Check, recordings: Recording[]): Offer | Unwritten {
  const unwritten = recordings.filter((recording) => 'outcome' in recording);
  const pacts = recordings.flatMap((recording) => ('pact' in recording ? [recording.pact] : []));
  return (
    unwritten.find(({ outcome }) => outcome === 'unsupported') ?? unwritten[0] ?? offer({ check, pacts })
  );
}

async function writeAll(
  checks: Check[],
  cast: Player[],
  options: CrossOptions,
  work: Work,
): Promise<Crossed[]> {
  const rows = checks.map((check) => ({ check, contracts: contractsOf(check) }));
  const distinct = [
    ...new Map(rows.flatMap(({ contracts }) => contracts.map((one) => [one.key, one]))).values(),
  ];
  const progress = options.startProgress('pacts', distinct.length * cast.length);
  const recorded = await allOf(cast, async (writer) => {
    const recordings = await writer.each(distinct, async (contract, stage) => {
      const recording = await record(contract, stage, options.timeoutMs);
      const outcome = 'outcome' in recording ? recording.outcome : 'passed';
      if (outcome !== 'unsupported') work.consumerTests += 1;
      progress.tick(outcome === 'failed' || outcome === 'error');
      return [contract.key, recording] as const;
    });
    return new Map(recordings);
  }).finally(() => progress.end());

  return rows.map(({ check, contracts }) => {
    const written = [...recorded].map(([writer, byKey]) => {
      const recordings = contracts.map(({ key }) => byKey.get(key) as Recording);
      return [writer, offerOf(check, recordings)] as const;
    });
    const pacts = check.script.tests.map((test) => pactText(test, check.spec));
    return { check, written: new Map(written), own: offer({ check, pacts }) };
  });
}

async function verifyAll(
  label: string,
  cast: Player[],
  offersFor: (verifier: Player) => Offer[],
  options: CrossOptions,
): Promise<number> {
  // In the order of their digests, so that rows on which a driver crashes do not all come in a row.
  const identical = (offers: Offer[]): Offer[][] =>
    groupedBy(offers, ({ key }) => key).map(([, group]) => group);
  const groups = new Map(cast.map((verifier) => [verifier, identical(offersFor(verifier))]));
  const total = [...groups.values()].flat().length;
  const progress = options.startProgress(label, total);
  await allOf(cast, (verifier) =>
    verifier.each(groups.get(verifier) ?? [], async (offers, stage) => {
      const results = await verify(offers, stage, options.timeoutMs);
      offers.forEach(({ verdicts }, index) => verdicts.set(verifier, results[index] as Verified));
      progress.tick(results.some(({ outcome }) => outcome === 'failed' || outcome === 'error'));
    }),
  ).finally(() => progress.end());
  return total;
}

export async function cross(
  checks: Check[],
  cast: Player[],
  options: CrossOptions,
): Promise<{ rows: Crossed[]; work: Work }> {
  const work = { consumerTests: 0, verifications: 0 };
  const rows = await writeAll(checks, cast, options, work);
  const offersOf = ({ written }: Crossed): Offer[] => [...written.values()].filter(isOffer);

  const readable = ({ hello }: Player): Offer[] =>
    rows.filter(({ check }) => !lacking(check, hello)).flatMap(offersOf);
  work.verifications += await verifyAll('verifications', cast, readable, options);

  const failsOn = (verifier: Player, { check, verdicts }: Offer): boolean =>
    isFailure({ ...check, outcome: verdicts.get(verifier)?.outcome ?? 'unsupported' });
  const controls = (verifier: Player): Offer[] =>
    rows.filter((row) => offersOf(row).some((each) => failsOn(verifier, each))).map(({ own }) => own);
  work.verifications += await verifyAll("verifications of the suite's pacts", cast, controls, options);
  return { rows, work };
}
