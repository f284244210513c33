// Expectations about generated values. A check is run for several rounds, and each gives one sample.
import { stringify } from 'lossless-json';
import { InputError } from '../../base/errors';
import { visibleJson } from '../../base/text/quoted';
import { excerpt } from '../../base/text/wording';
import type { Observation } from '../../check/observation';
import { expectOfRounds, type Script } from '../../check/script/script';
import { parseJsonCell } from '../../pact/cells/json';
import { sameJson } from '../expectations/same-body';
import { generatedPlace, type GeneratedPlace } from './place';
import { exactly, parseShape } from './shape';

/** The highest chance with which a correct implementation may fail a step through bad luck. */
const MAX_FALSE_FAILURE_RATE = 1e-6;

interface Sample {
  values: unknown[];
  seen: Observation;
}

const show = (value: unknown): string => excerpt(visibleJson(stringify(value) ?? ''));

/** Throws if too few rounds are run to see each of `ways` outcomes, when a round misses one with chance `missed`. */
function requireRounds(script: Script, missed: number, ways: number): void {
  const needed = Math.floor(Math.log(MAX_FALSE_FAILURE_RATE / ways) / Math.log(missed) + 1e-9) + 1;
  if (script.rounds >= needed) return;
  throw new InputError(
    `A right implementation would fail this step by chance too often. Before it, say "the contract is played ${needed} times".`,
  );
}

function expectSamples(
  script: Script,
  place: GeneratedPlace,
  expected: string,
  fault: (samples: Sample[]) => string | undefined,
): void {
  expectOfRounds(script, expected, (rounds) => {
    const byRound = rounds.map((seen) => place.valuesIn(seen).map((values) => ({ values, seen })));
    if (byRound.some((samples) => !samples.length)) return 'it produced nothing';
    const wanted = place.examples.length || 1;
    const odd = byRound.flat().find(({ values }) => values.length !== wanted);
    if (odd) return `${place.name} had ${odd.values.length} values, not ${wanted}`;
    return fault(byRound.flat());
  });
}

/** Finds one of `values` that no sample changed. A generator under a wildcard may have reached only the first. */
function unchangedValue(samples: Sample[], values: unknown[]): string | undefined {
  const index = values.findIndex((value, at) => samples.every((each) => sameJson(each.values[at], value)));
  return index < 0 ? undefined : show(values[index]);
}

export function expectShape(script: Script, name: string, text: string): void {
  const place = generatedPlace(script, name);
  const { fits, size, sometimes } = parseShape(text, place.typed);
  const fitting = place.examples.filter((example) => fits(example)).length;
  if (fitting && size === 1) {
    throw new InputError('The example is that value already, so a lost generator would go unseen.');
  }
  if (fitting && size) requireRounds(script, 1 / size, fitting);
  if (sometimes) requireRounds(script, sometimes.missed, 1);
  expectSamples(script, place, `the generated ${name} is ${text}`, (samples) => {
    const example = unchangedValue(samples, place.examples);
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
  const place = generatedPlace(script, name);
  const list = parseJsonCell(json);
  const texts = Array.isArray(list) ? [...new Set(list.map((value) => JSON.stringify(value)))] : [];
  if (texts.length < 2) throw new InputError('List two values or more, as [1, 2].');
  requireRounds(script, 1 - 1 / texts.length, texts.length);
  const shapes = texts.map((text) => ({ text, ...exactly(place.typed, text) }));
  expectSamples(script, place, `the generated ${name} takes each of the values ${json}`, (samples) => {
    const values = samples.flatMap((sample) => sample.values);
    const [stray] = values.filter((value) => !shapes.some(({ fits }) => fits(value))).map(show);
    if (stray) return `${name} was ${stray}`;
    const missing = shapes.find(({ fits }) => !values.some((value) => fits(value)));
    return missing && `${name} was never ${missing.text} in ${samples.length} rounds`;
  });
}

export function expectVariety(script: Script, name: string): void {
  const place = generatedPlace(script, name);
  if (script.rounds < 2)
    throw new InputError('Before this step, say "the contract is played 2 times", or more.');
  expectSamples(script, place, `the generated ${name} varies`, (samples) => {
    const constant = unchangedValue(samples, samples[0]?.values ?? []);
    return constant && `${name} was ${constant} in every round`;
  });
}

export function expectExampleKept(script: Script, name: string): void {
  const place = generatedPlace(script, name);
  if (!place.examples.length) throw new InputError(`The contract has no example at ${name}.`);
  expectSamples(script, place, `it keeps the example at ${name}`, (samples) => {
    const [changed] = samples.flatMap(({ values }) =>
      values.filter((value, at) => !sameJson(value, place.examples[at])).map(show),
    );
    return changed && `${name} was ${changed}`;
  });
}
