import { World, type ITestCaseHookParameter } from '@cucumber/cucumber';
import type { PickleStep } from '@cucumber/messages';
import { Draft } from '../../sources/features/check-builder';
import { Outline } from '../../sources/features/document-index';
import type { Check } from '../../check/check';
import type { CheckResult } from '../../check/result';
import type { Spec } from '../../pact/spec';
import type { Step } from '../../check/script/step';
import { printable } from '../../base/text/printable';
import { scenarioOutcome } from './outcome';
import type { SuiteRun } from './test-run';

const outlines = new WeakMap<object, Outline>();

/** One scenario row. Each step adds to its draft, and the last one plays it in each of its roles. */
export class ScenarioWorld extends World<{ spec?: Spec }> {
  private run!: SuiteRun;
  private draft!: Draft;
  private stepsLeft: PickleStep[] = [];

  async begin(run: SuiteRun, { gherkinDocument, pickle }: ITestCaseHookParameter): Promise<void> {
    const outline = outlines.get(gherkinDocument) ?? new Outline(gherkinDocument);
    outlines.set(gherkinDocument, outline);
    this.run = run;
    this.draft = new Draft({ name: pickle.uri, outline, ...(await run.homeOf(pickle.uri)) }, pickle);
    this.stepsLeft = [...pickle.steps];
  }

  async take(step: Step, values: unknown[]): Promise<'skipped' | undefined> {
    this.draft.apply(step, this.stepsLeft.shift() as PickleStep, values);
    return this.stepsLeft.length ? undefined : this.play();
  }

  /** For each role, the check on the profile's version, or else on the first version that has one. */
  private checks(): Check[] {
    const { spec } = this.parameters;
    const candidates = this.draft
      .finish()
      .filter((check) => this.run.selects(check) && (!spec || check.spec === spec));
    return candidates.filter(
      (check, index) => candidates.findIndex(({ role }) => role === check.role) === index,
    );
  }

  private async play(): Promise<'skipped' | undefined> {
    const results: CheckResult[] = [];
    for (const check of this.checks()) results.push(await this.run.run(check));
    const { status, notes } = scenarioOutcome(results, this.run.baseline);
    const text = printable(notes.join('\n'));
    if (status === 'failed') throw Object.assign(new Error(text), { stack: text });
    if (text) this.log(text);
    return status === 'skipped' ? status : undefined;
  }
}
