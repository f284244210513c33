// Expectations about the values at one place, over all the draws of a check.
import { stringify } from 'lossless-json';
import { parseJsonCell } from '../../pact/cells/json';
import { InputError } from '../../base/errors';
import { sameJson } from '../expectations/same-body';
import type { Observation } from '../../check/observation';
import { expectOfDraws, type Script } from '../../check/script/script';
import { excerpt } from '../../base/text/excerpt';
import { exactly, parseShape } from './shape';
import { siteOf, type Site } from './place';

/** How often a right implementation may fail a step by chance. */
const TOLERATED = 1e-6;

interface Sample {
  values: unknown[];
  seen: Observation;
}

const show = (value: unknown): string => excerpt(stringify(value) ?? '');

/** A step fails if any of `ways` things, each missed by one draw with the chance `missed`, is missed by all. */
function requireDraws(script: Script, missed: number, ways: number): void {
  const needed = Math.floor(Math.log(TOLERATED / ways) / Math.log(missed) + 1e-9) + 1;
  if (script.draws >= needed) return;
  throw new InputError(
    `A right implementation would fail this step by chance too often. Before it, say "the contract is played ${needed} times".`,
  );
}

function expectSamples(
  script: Script,
  site: Site,
  expected: string,
  fault: (samples: Sample[]) => string | undefined,
): void {
  expectOfDraws(script, expected, (draws) => {
    const byDraw = draws.map((seen) => site.valuesIn(seen).map((values) => ({ values, seen })));
    if (byDraw.some((samples) => !samples.length)) return 'it produced nothing';
    const wanted = site.examples.length || 1;
    const odd = byDraw.flat().find(({ values }) => values.length !== wanted);
    if (odd) return `${site.name} had ${odd.values.length} values, not ${wanted}`;
    return fault(byDraw.flat());
  });
}

/** Under a wildcard, each place is looked at alone: a generator may have reached only the first. */
function stuckAt(samples: Sample[], values: unknown[]): string | undefined {
  const index = values.findIndex((value, at) => samples.every((each) => sameJson(each.values[at], value)));
  return index < 0 ? undefined : show(values[index]);
}

export function expectShape(script: Script, name: string, text: string): void {
  const site = siteOf(script, name);
  const { fits, size, sometimes } = parseShape(text, site.typed);
  const fitting = site.examples.filter((example) => fits(example)).length;
  if (fitting && size === 1) {
    throw new InputError('The example is that value already, so a lost generator would go unseen.');
  }
  if (fitting && size) requireDraws(script, 1 / size, fitting);
  if (sometimes) requireDraws(script, sometimes.missed, 1);
  expectSamples(script, site, `the generated ${name} is ${text}`, (samples) => {
    const example = stuckAt(samples, site.examples);
    if (example) return `${name} was still the example, ${example}`;
    const [misfit] = samples.flatMap(({ values, seen }) =>
      values.filter((value) => !fits(value, seen)).map(show),
    );
    if (misfit) return `${name} was ${misfit}`;
    if (!sometimes || samples.some(({ values }) => values.some(sometimes.holds))) return undefined;
    return `${name} never had ${sometimes.what}`;
  });
}

export function expectEachValue(script: Script, name: string, json: string): void {
  const site = siteOf(script, name);
  const list = parseJsonCell(json);
  const texts = Array.isArray(list) ? [...new Set(list.map((value) => JSON.stringify(value)))] : [];
  if (texts.length < 2) throw new InputError('List two values or more, as [1, 2].');
  requireDraws(script, 1 - 1 / texts.length, texts.length);
  const shapes = texts.map((text) => ({ text, ...exactly(site.typed, text) }));
  expectSamples(script, site, `the generated ${name} takes each of the values ${json}`, (samples) => {
    const values = samples.flatMap((sample) => sample.values);
    const [stray] = values.filter((value) => !shapes.some(({ fits }) => fits(value))).map(show);
    if (stray) return `${name} was ${stray}`;
    const missing = shapes.find(({ fits }) => !values.some((value) => fits(value)));
    return missing && `${name} was never ${missing.text} in ${samples.length} draws`;
  });
}

export function expectVariety(script: Script, name: string): void {
  const site = siteOf(script, name);
  if (script.draws < 2)
    throw new InputError('Before this step, say "the contract is played 2 times", or more.');
  expectSamples(script, site, `the generated ${name} varies`, (samples) => {
    const constant = stuckAt(samples, samples[0]?.values ?? []);
    return constant && `${name} was ${constant} in every draw`;
  });
}

export function expectExampleKept(script: Script, name: string): void {
  const site = siteOf(script, name);
  if (!site.examples.length) throw new InputError(`The contract has no example at ${name}.`);
  expectSamples(script, site, `it keeps the example at ${name}`, (samples) => {
    const [changed] = samples.flatMap(({ values }) =>
      values.filter((value, at) => !sameJson(value, site.examples[at])).map(show),
    );
    return changed && `${name} was ${changed}`;
  });
}
