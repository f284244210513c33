// Steps that check the values that a generator puts in place of the example.
import { step } from '../support/check/script/step';
import {
  expectEachValue,
  expectExampleKept,
  expectShape,
  expectVariety,
} from '../support/judge/generators/expect';

export const generatorSteps = [
  step('the generated {string} is {text}', ({ script }, place: string, shape: string) =>
    expectShape(script, place, shape),
  ),
  step(
    'the generated {string} takes each of the values {json}',
    ({ script }, place: string, values: string) => expectEachValue(script, place, values),
  ),
  step('the generated {string} varies', ({ script }, place: string) => expectVariety(script, place)),
  step('it keeps the example at {string}', ({ script }, place: string) => expectExampleKept(script, place)),
];
