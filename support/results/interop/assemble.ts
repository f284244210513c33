// From what the grid found to the pairs of the report.
import { MAX_OUTPUT_BYTES } from '../../base/limits';
import { clipped } from '../../base/text/wording';
import { identityOf } from '../../check/check';
import { isFailure } from '../../check/outcome';
import type { CheckResult } from '../../check/result';
import type { Hello } from '../../host/protocol/operations';
import { lacking } from '../../judge/run-check';
import { describeDifference, pactDifferences } from '../../judge/written-pact/differences';
import { blame, type VerifierResult } from './blame';
import { type GridRow, type Verified, hasPacts } from './grid';
import type { InteropReport, PairCheck } from './report';
import { spellingDifferences } from './spelling';

const LONGEST_REASON = 1000;
/** Less than `run` keeps, since one fault is met once for each of its pairs. */
const LONGEST_TRAFFIC = 4000;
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

interface Driver {
  place: number;
  name: string;
  hello: Hello;
}

function unsupported(side: 'writer' | 'verifier', { name }: Driver, got?: string): Found {
  return { outcome: 'unsupported', got: `${name}, as ${side}: ${brief(got)}` };
}

function failure(
  { outcome, expected, got, falsePass = false, sent, output }: CheckResult,
  texts: Texts,
): Found {
  const [keptSent, keptOutput] = [sent, output].map((text) =>
    texts.add(clipped(text ?? '', LONGEST_TRAFFIC)),
  );
  return {
    outcome,
    expected: brief(expected),
    got: brief(got),
    falsePass,
    sent: keptSent,
    output: keptOutput,
  };
}

/** How a writer's pacts differ from the suite's, and who is at fault for a verifier's failure on them. */
function evidence(
  { check, own }: GridRow,
  { pacts, results }: Verified,
  [writer, verifier, ...others]: [Driver, Driver, ...Driver[]],
  texts: Texts,
): Partial<Found> {
  const compared = (compare: (suites: string, theirs: string) => string[]): string[] =>
    own.pacts.flatMap((pact, index) => compare(pact, pacts[index] ?? '')).slice(0, MOST_DIFFERENCES);
  const differences = compared((suites, theirs) =>
    pactDifferences(suites, theirs, check.spec).map(describeDifference),
  ).map(brief);
  const resultOf = ({ place, name, hello }: Driver): VerifierResult => ({
    name,
    engine: hello.engine,
    onWritten: results[place]?.outcome,
    onSuites: own.results[place]?.outcome,
  });
  return {
    ...blame(writer.name, resultOf(verifier), others.map(resultOf), differences.length > 0),
    differences,
    spelling: texts.add(compared(spellingDifferences).join('\n')),
    pact: texts.add(pacts.join('\n')),
  };
}

export function assemble(
  grid: GridRow[],
  named: Omit<Driver, 'place'>[],
): Pick<InteropReport, 'pairs' | 'rows' | 'texts'> {
  const texts = new Texts();
  const drivers = named.map((driver, place) => ({ ...driver, place }));

  function found(row: GridRow, writer: Driver, verifier: Driver): Found {
    const written = row.written[writer.place] as Verified | CheckResult;
    if (!hasPacts(written) && written.outcome === 'unsupported')
      return unsupported('writer', writer, written.got);
    const missing = lacking(row.check, verifier.hello);
    if (missing) return unsupported('verifier', verifier, missing);
    if (!hasPacts(written)) {
      return { ...failure(written, texts), blame: 'writer', why: `${writer.name} gave no pact to verify.` };
    }
    const result = written.results[verifier.place] as CheckResult;
    if (result.outcome === 'passed') return { outcome: 'passed' };
    if (result.outcome === 'unsupported') return unsupported('verifier', verifier, result.got);
    const others = drivers.filter((driver) => driver !== verifier);
    return { ...failure(result, texts), ...evidence(row, written, [writer, verifier, ...others], texts) };
  }

  const pairs = drivers.flatMap((writer) =>
    drivers.map((verifier) => ({
      writer: writer.name,
      verifier: verifier.name,
      checks: grid.map((row) => ({
        id: row.check.id,
        level: row.check.level,
        ...(row.check.custom && { custom: true }),
        ...found(row, writer, verifier),
      })),
    })),
  );
  const failing = new Set(pairs.flatMap(({ checks }) => checks.filter(isFailure).map(({ id }) => id)));
  const rows = grid.map(({ check, own }) => ({
    ...identityOf(check),
    ...(failing.has(check.id) && { steps: texts.add(check.steps()), pact: texts.add(own.pacts.join('\n')) }),
  }));
  return { pairs, rows, texts: texts.all };
}
