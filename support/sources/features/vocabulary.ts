import { CucumberExpression, ParameterType, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { PARAMETER_TYPES, STEPS } from '../../../steps';
import { InputError } from '../../base/errors';
import type { Step } from '../../check/script/step';
import { suggestion } from '../../base/text/nearest';

const registry = new ParameterTypeRegistry();
for (const [name, regexp] of Object.entries(PARAMETER_TYPES)) {
  registry.defineParameterType(new ParameterType(name, regexp, null, (text) => text, false));
}
const expressions = STEPS.map((step) => ({
  step,
  expression: new CucumberExpression(step.pattern, registry),
}));

export interface StepMatch {
  step: Step;
  values: unknown[];
}

const matches = new Map<string, StepMatch>();

/** Finds a step's definition as Cucumber does. */
export function matchStep(text: string): StepMatch {
  const known = matches.get(text);
  if (known) return known;
  const [match, other] = expressions.flatMap(({ step, expression }) => {
    const found = expression.match(text);
    return found ? [{ step, values: found.map((argument) => argument.getValue<unknown>(null)) }] : [];
  });
  if (!match) {
    const guess = suggestion(
      text,
      STEPS.map(({ pattern }) => pattern),
    );
    throw new InputError(`"${text}" is no step of the suite.${guess || ' docs/steps.md lists them.'}`);
  }
  if (other)
    throw new InputError(`This step reads both as "${match.step.pattern}" and as "${other.step.pattern}".`);
  matches.set(text, match);
  return match;
}
