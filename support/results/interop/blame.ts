// Who is at fault when a verifier gets a writer's pact wrong. docs/interop.md has the rules.
import type { Outcome } from '../../check/outcome';

export const BLAMES = ['writer', 'verifier', 'unsettled'] as const;
export type Blame = (typeof BLAMES)[number];

export interface VerifierResult {
  name: string;
  /** As `hello` gives it: "pact-rust 0.5.8". */
  engine: string;
  onWritten?: Outcome;
  onSuites?: Outcome;
}

export interface Blamed {
  blame: Blame;
  why: string;
  /** The other verifiers that get this check right on the writer's pact. */
  readBy: string[];
  /** Those that get it wrong on the writer's pact, and right on the suite's. */
  misreadBy: string[];
}

const isWrong = (outcome?: Outcome): boolean => outcome === 'failed' || outcome === 'error';
/** Libraries on one engine share their mistakes, so they count as one. */
const engineOf = ({ engine }: VerifierResult): string | undefined => engine.split(' ')[0];
const namesOf = (verifiers: VerifierResult[]): string[] => verifiers.map(({ name }) => name);
const listed = (verifiers: VerifierResult[]): string => new Intl.ListFormat('en').format(namesOf(verifiers));

function otherVerifiers(readers: VerifierResult[], misreaders: VerifierResult[]): string {
  const parts = [
    ...(readers.length > 0 ? [`gets the right verdict from ${listed(readers)}`] : []),
    ...(misreaders.length > 0 ? [`also misleads ${listed(misreaders)}`] : []),
  ];
  return parts.length > 0 ? `It ${parts.join(', and ')}.` : 'No other verifier tells anything of it.';
}

/** `differs` is whether the writer's pact states another contract than the suite's. */
export function blame(
  writer: string,
  verifier: VerifierResult,
  others: VerifierResult[],
  differs: boolean,
): Blamed {
  const readers = others.filter(({ onWritten }) => onWritten === 'passed');
  const misreaders = others.filter(({ onWritten, onSuites }) => isWrong(onWritten) && onSuites === 'passed');
  const found = (who: Blame, why: string): Blamed => ({
    blame: who,
    why,
    readBy: namesOf(readers),
    misreadBy: namesOf(misreaders),
  });
  if (isWrong(verifier.onSuites)) {
    return found('verifier', `${verifier.name} gets this wrong on the suite's own pact too.`);
  }

  const file = `The pact of ${writer} ${differs ? 'differs from it' : 'states the same contract in other words'}.`;
  const facts = `${file} ${otherVerifiers(readers, misreaders)}`;
  if (verifier.onSuites !== 'passed') {
    return found('unsettled', `${verifier.name} cannot be tried on the suite's own pact. ${facts}`);
  }
  const misled = new Set([verifier, ...misreaders].map(engineOf));
  const isWriters = readers.length === 0 && (differs || misled.size > 1);
  return found(
    isWriters ? 'writer' : 'unsettled',
    `${verifier.name} is right on the suite's own pact. ${facts}`,
  );
}
