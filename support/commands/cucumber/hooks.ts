// Gives the suite's steps to Cucumber.
import type { Spec } from '../../pact/spec';
import { loadSettings } from '../settings/settings';
import { orEnd, refuseAtExit, unlessRefused } from './refusal';
import { cucumber } from './running-copy';
import { TestRun } from './test-run';
import { ScenarioWorld } from './world';

const {
  AfterAll,
  Before,
  BeforeAll,
  defineParameterType,
  defineStep,
  setDefaultTimeout,
  setWorldConstructor,
} = cucumber;
const run = orEnd(() => new TestRun(loadSettings({})));
refuseAtExit();

// A step that Cucumber gave up on would keep running. Each check has a time-out of its own, which ends it.
setDefaultTimeout(-1);
setWorldConstructor(ScenarioWorld);

for (const [name, regexp] of Object.entries(run.vocabulary.parameterTypes)) {
  defineParameterType({ name, regexp, transformer: (text: string) => text, useForSnippets: false });
}

for (const step of run.vocabulary.steps) {
  const count = step.pattern.match(/(?<!\\)\{\w*\}/g)?.length ?? 0;
  function definition(this: ScenarioWorld, ...values: unknown[]): Promise<'skipped' | undefined> {
    return unlessRefused(() => this.take(step, values.slice(0, count)));
  }
  // Cucumber compares a function's length with the step's arguments.
  defineStep(
    step.pattern,
    Object.defineProperty(definition, 'length', { value: count + (step.takes ? 1 : 0) }),
  );
}

BeforeAll(function () {
  return unlessRefused(() => run.start((this.parameters as { spec?: Spec }).spec));
});
Before(function (this: ScenarioWorld, scenario) {
  return unlessRefused(() => this.begin(run, scenario));
});
AfterAll(() => run.stop());
