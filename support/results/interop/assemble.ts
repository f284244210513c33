// From what the grid found to the pairs of the report.
import { MAX_OUTPUT_BYTES } from '../../base/limits';
import { clipped } from '../../formats/summary/run';
import { isFailure } from '../score';
import { lacking } from '../../judge/run-check';
import { describeDifference, pactDifferences } from '../../judge/written-pact/differences';
import { blame, type Witness } from './blame';
import type { Player } from '../../commands/cast';
import { type Crossed, isOffer, type Offer } from '../../commands/cross';
import type { Unwritten } from '../../sources/interop/writer-checks';
import type { InteropReport, PairCheck, Row } from './report';
import { spellingDifferences } from './spelling';
import type { Verified } from '../../sources/interop/verifier-checks';

const LONGEST_REASON = 1000;
const MOST_DIFFERENCES = 20;

type Found = Omit<PairCheck, 'id' | 'level'>;

/** Keeps each text once, and gives its index. */
class Texts {
  private readonly places = new Map<string, number>();

  add(text: string | undefined): number | undefined {
    if (!text) return undefined;
    const kept = clipped(text, MAX_OUTPUT_BYTES);
    if (!this.places.has(kept)) this.places.set(kept, this.places.size);
    return this.places.get(kept);
  }

  get all(): string[] {
    return [...this.places.keys()];
  }
}

const brief = (text = ''): string => clipped(text, LONGEST_REASON);

function unsupported(side: 'writer' | 'verifier', { name }: Player, got?: string): Found {
  return { outcome: 'unsupported', got: `${name}, as ${side}: ${brief(got)}` };
}

function unwritten(writer: Player, { outcome, got, sent, output }: Unwritten, texts: Texts): Found {
  return {
    outcome,
    expected: 'a consumer test that passes and writes its pact',
    got: brief(got),
    falsePass: false,
    blame: 'writer',
    why: `${writer.name} gave no pact to verify.`,
    sent: texts.add(sent),
    output: texts.add(output),
  };
}

function misread(row: Crossed, offer: Offer, writer: Player, verifier: Player, texts: Texts): Found {
  const { check, own, written } = row;
  const compared = (compare: (suites: string, theirs: string) => string[]): string[] =>
    own.pacts.flatMap((pact, index) => compare(pact, offer.pacts[index] ?? '')).slice(0, MOST_DIFFERENCES);
  const differences = compared((suites, theirs) =>
    pactDifferences(suites, theirs, check.spec).map(describeDifference),
  ).map(brief);
  const witness = (player: Player): Witness => ({
    name: player.name,
    engine: player.hello.engine,
    onWritten: offer.verdicts.get(player)?.outcome,
    onSuites: own.verdicts.get(player)?.outcome,
  });
  const others = [...written.keys()].filter((player) => player !== verifier).map(witness);
  const { outcome, expected, got, falsePass, sent, output } = offer.verdicts.get(verifier) as Verified;
  return {
    outcome,
    expected: brief(expected),
    got: brief(got),
    falsePass,
    ...blame(writer.name, witness(verifier), others, differences.length > 0),
    differences,
    spelling: texts.add(compared(spellingDifferences).join('\n')),
    pact: texts.add(offer.pacts.join('\n')),
    sent: texts.add(sent),
    output: texts.add(output),
  };
}

function found(row: Crossed, writer: Player, verifier: Player, texts: Texts): Found {
  const written = row.written.get(writer) as Offer | Unwritten;
  if (!isOffer(written) && written.outcome === 'unsupported')
    return unsupported('writer', writer, written.got);
  const missing = lacking(row.check, verifier.hello);
  if (missing) return unsupported('verifier', verifier, missing);
  if (!isOffer(written)) return unwritten(writer, written, texts);
  const { outcome, got } = written.verdicts.get(verifier) as Verified;
  if (outcome === 'unsupported') return unsupported('verifier', verifier, got);
  return outcome === 'passed' ? { outcome } : misread(row, written, writer, verifier, texts);
}

export function assemble(
  crossed: Crossed[],
  cast: Player[],
): Pick<InteropReport, 'pairs' | 'rows' | 'texts'> {
  const texts = new Texts();
  const pairs = cast.flatMap((writer) =>
    cast.map((verifier) => ({
      writer: writer.name,
      verifier: verifier.name,
      checks: crossed.map((row): PairCheck => {
        const { id, level } = row.check;
        return { id, level, ...found(row, writer, verifier, texts) };
      }),
    })),
  );
  const failing = new Set(pairs.flatMap(({ checks }) => checks.filter(isFailure).map(({ id }) => id)));
  const rows = crossed.map(({ check, own }): Row => {
    const { id, spec, role, level, source, title, area, refs } = check;
    const evidence = failing.has(id) && {
      steps: texts.add(check.steps()),
      pact: texts.add(own.pacts.join('\n')),
    };
    return { id, spec, role, level, source, title, area, refs, ...evidence };
  });
  return { pairs, rows, texts: texts.all };
}
