// Finds mistakes that Gherkin accepts in silence, but that lose a scenario, a step or a value.
import type { Background, Examples, Feature, GherkinDocument, Rule, Scenario } from '@cucumber/messages';
import { firstRepeat } from '../../base/collections';
import { suggestion } from '../../base/text/nearest';
import { columnName } from '../../check/script/table';

export interface GherkinProblem {
  line: number;
  cause: string;
}

const LOOKS_LIKE_A_STEP = /^\s*(given\b|(when|then)\s+(it|the contract)\b|\||""")/i;
/** A feature's description is prose, which may well start with "Given" or hold a table. */
const LOOKS_LIKE_A_SCENARIO =
  /^\s*((scenario( outline)?|background)\s*:|(given|when|then) the contract (expects|gives|is played)\s*$)/i;
const ONLY_A_PLACEHOLDER = /^<([\w -]+)>$/;

function misreadAsDescription(
  { description, location }: Feature | Rule | Background | Scenario,
  form: RegExp,
): GherkinProblem[] {
  const lost = description.split('\n').find((line) => form.test(line));
  if (!lost) return [];
  const cause = `Gherkin takes "${lost.trim()}" for a description. Check its keyword's spelling, letter case and spacing.`;
  return [{ line: location.line, cause }];
}

/** Finds `<name>` cells that no Examples column fills. They would be sent as text, and might even pass. */
function unfilled({ steps }: Scenario, columns: string[]): GherkinProblem[] {
  const texts = steps.flatMap(({ dataTable, docString }) => [
    ...(dataTable?.rows.flatMap(({ cells }) => cells) ?? []),
    ...(docString ? [{ value: docString.content, location: docString.location }] : []),
  ]);
  return texts.flatMap(({ value, location }) => {
    const name = ONLY_A_PLACEHOLDER.exec(value.trim())?.[1];
    if (name === undefined || columns.includes(name)) return [];
    const advice = columns.length ? suggestion(name, columns) : ' The scenario has no Examples.';
    return [
      {
        line: location.line,
        cause: `No column of Examples fills <${name}>.${advice} Quote a body to send it as text.`,
      },
    ];
  });
}

function ofExamples(scenario: Scenario, { tableHeader, tableBody, location }: Examples): GherkinProblem[] {
  if (!tableHeader || !tableBody.length)
    return [{ line: location.line, cause: 'These Examples have no row.' }];
  const columns = tableHeader.cells.map(({ value }) => value);
  const repeated = firstRepeat(columns.map(columnName));
  if (repeated === undefined) return unfilled(scenario, columns);
  return [{ line: tableHeader.location.line, cause: `The column "${repeated}" appears twice.` }];
}

function ofScenario(scenario: Scenario): GherkinProblem[] {
  if (!scenario.examples.length) return unfilled(scenario, []);
  return scenario.examples.flatMap((examples) => ofExamples(scenario, examples));
}

export function lintGherkin({ feature }: GherkinDocument): GherkinProblem[] {
  if (!feature) return [];
  const rules = feature.children.flatMap(({ rule }) => rule ?? []);
  const children = [feature, ...rules].flatMap((group) => group.children);
  const scenarios = children.flatMap(({ scenario }) => scenario ?? []);
  const backgrounds = children.flatMap(({ background }) => background ?? []);
  return [
    ...[feature, ...rules].flatMap((group) => misreadAsDescription(group, LOOKS_LIKE_A_SCENARIO)),
    ...[...backgrounds, ...scenarios].flatMap((owner) => misreadAsDescription(owner, LOOKS_LIKE_A_STEP)),
    ...scenarios.flatMap(ofScenario),
  ];
}
