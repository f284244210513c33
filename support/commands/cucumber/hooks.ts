// Gives the suite's steps to Cucumber.
import {
  AfterAll,
  Before,
  BeforeAll,
  defineParameterType,
  defineStep,
  setDefaultTimeout,
  setWorldConstructor,
} from '@cucumber/cucumber';
import { PARAMETER_TYPES, STEPS } from '../../../steps';
import type { Spec } from '../../pact/spec';
import { endOnRefusal, orEnd } from './refusal';
import { SuiteRun } from './test-run';
import { ScenarioWorld } from './world';

// A step that Cucumber gave up on would keep running. Each check has a time-out of its own, which ends it.
setDefaultTimeout(-1);
setWorldConstructor(ScenarioWorld);

for (const [name, regexp] of Object.entries(PARAMETER_TYPES)) {
  defineParameterType({ name, regexp, transformer: (text: string) => text, useForSnippets: false });
}

for (const step of STEPS) {
  const count = step.pattern.match(/\{\w+\}/g)?.length ?? 0;
  function definition(this: ScenarioWorld, ...values: unknown[]): Promise<'skipped' | undefined> {
    return this.take(step, values.slice(0, count));
  }
  // Cucumber compares a function's length with the step's arguments.
  defineStep(
    step.pattern,
    Object.defineProperty(definition, 'length', { value: count + (step.takes ? 1 : 0) }),
  );
}

const run = orEnd(() => new SuiteRun());
BeforeAll(function () {
  return run.start((this.parameters as { spec?: Spec }).spec).catch(endOnRefusal);
});
Before(function (this: ScenarioWorld, scenario) {
  return this.begin(run, scenario).catch(endOnRefusal);
});
AfterAll(() => run.stop().catch(endOnRefusal));
