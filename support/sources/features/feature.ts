// Compiles one feature file into checks, and collects its lint problems.
import { AstBuilder, compile, Parser } from '@cucumber/gherkin';
import type { GherkinDocument, Pickle } from '@cucumber/messages';
import { InputError, messageOf } from '../../base/errors';
import { readText } from '../../base/files/read';
import { excerpt } from '../../base/text/wording';
import type { Check } from '../../check/check';
import type { Fixtures } from '../../pact/body/fixtures';
import { CheckBuilder, type FeatureFile } from './check-builder';
import { DocumentIndex } from './document-index';
import { lintGherkin } from './gherkin-lint';
import { Problem } from './problem';
import { RowWatcher } from './table-rows';
import { twinsByRejection, twinsToScore } from './twins';
import { Vocabulary } from './vocabulary';

export interface Feature {
  checks: Check[];
  problems: string[];
  warnings: string[];
  /** Each scenario's id, by its FILE:LINE. */
  scenarios: Map<string, string>;
}

let lastNode = 0;
const newId = (): string => String(++lastNode);

/** Rewords a parser error, which lists token names that mean little to a feature's author. */
function rewordedCause(cause: string): string {
  if (cause.startsWith('inconsistent cell count'))
    return `${cause}. Each row needs a cell for each column, and a closing "|".`;
  const line = /^expected: .*?, got '(.*)'$/.exec(cause)?.[1];
  if (line === undefined) return cause;
  return `"${excerpt(line)}" cannot stand here. Check its keyword's spelling and letter case, and the lines above it.`;
}

/** Reports rows with no closing "|". One that loses a cell throws, replacing the parser's vaguer error. */
function checkRows(name: string, { unclosed }: RowWatcher, warnings: string[]): void {
  for (const { line, dropped, losesCell } of unclosed.values()) {
    const cause = `This row does not end with "|", so Gherkin drops "${excerpt(dropped)}".`;
    if (losesCell) throw new Problem(name, line, `${cause} Close each row of the table.`);
    warnings.push(`${name}:${line}: ${cause} Start a comment with "#".`);
  }
}

function parse(path: string, name: string, warnings: string[]): GherkinDocument {
  const text = readText(path, name);
  const rows = new RowWatcher();
  try {
    return new Parser(new AstBuilder(newId), rows).parse(text);
  } catch (error) {
    const [, line, cause = messageOf(error)] = /\((\d+):\d+\): (.*)/.exec(messageOf(error)) ?? [];
    throw new Problem(name, Number(line), `This is not Gherkin: ${rewordedCause(cause)}`);
  } finally {
    checkRows(name, rows, warnings);
  }
}

function checksOf(
  file: FeatureFile,
  pickle: Pickle,
  vocabulary: Vocabulary,
  { scenarios, warnings }: Feature,
): Check[] {
  const builder = new CheckBuilder(file, pickle);
  scenarios.set(`${file.name}:${builder.placement.scenarioLine}`, builder.tags.scenarioId);
  for (const pickleStep of pickle.steps) {
    const { step, values } = builder.atStep(pickleStep, () => vocabulary.match(pickleStep.text));
    builder.apply(step, pickleStep, values);
  }
  const checks = builder.finish();
  for (const [message, line] of builder.warnings) warnings.push(`${file.name}:${line}: ${message}`);
  return checks;
}

export function readFeature(
  path: string,
  name: string,
  fixtures: Fixtures,
  own: boolean,
  vocabulary: Vocabulary,
): Feature {
  const feature: Feature = { checks: [], problems: [], warnings: [], scenarios: new Map() };
  const collectProblems = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      feature.problems.push(error.message);
    }
  };
  collectProblems(() => {
    const document = parse(path, name, feature.warnings);
    const file = { name, ast: new DocumentIndex(document), fixtures, own };
    const pickles = compile(document, name, newId);
    for (const { line, cause } of lintGherkin(document)) feature.problems.push(`${name}:${line}: ${cause}`);
    if (!pickles.length) throw new Problem(name, 1, 'This file holds no scenario.');
    for (const pickle of pickles)
      collectProblems(() => feature.checks.push(...checksOf(file, pickle, vocabulary, feature)));
  });
  // Skip the search for rejections with no accepted twin: the twin may be a row that did not compile.
  if (feature.problems.length) return feature;
  const lone = new Map<string, Check>();
  for (const [rejection, twins] of twinsByRejection(feature.checks, own)) {
    if (!twins.length) lone.set(rejection.source, rejection);
    rejection.twins = twinsToScore(rejection, twins);
  }
  for (const { source, spec, role } of lone.values()) {
    feature.problems.push(
      `${source}: This rejection has no accepted twin on ${spec} as ${role}. Add an accepted row with the same contract, or one that receives the same.`,
    );
  }
  return feature;
}
