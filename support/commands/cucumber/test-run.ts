import { resolve } from 'node:path';
import { Fixtures } from '../../pact/body/fixtures';
import { loadChecks } from '../../sources/features/compile';
import type { FeatureFile } from '../../sources/features/check-builder';
import { findSuite } from '../../sources/features/folders';
import type { Check } from '../../check/check';
import type { CheckResult } from '../../check/result';
import { selectChecks, selector } from '../../check/select';
import { driverChoice, loadSettings } from '../settings/settings';
import { prepareDriver } from '../../host/launch';
import { startDriver } from '../../host/session';
import { InputError } from '../../base/errors';
import { readBaseline, requireImplementation, type Baseline } from '../../results/gate/baseline';
import type { Spec } from '../../pact/spec';
import { Stage } from '../../play/worker';
import { runCheck } from '../../judge/run-check';

type Home = Pick<FeatureFile, 'own' | 'fixtures'>;

/** What the scenarios of one Cucumber process share: the settings, the baseline and the driver. */
export class SuiteRun {
  private readonly settings = loadSettings({});
  private readonly homes = new Map<string, Home>();
  private stage?: Stage;
  private anySupported?: boolean;
  readonly selects = selector(this.settings);
  readonly baseline: Baseline | undefined = this.settings.baseline
    ? readBaseline(this.settings.baseline)
    : undefined;

  /** Lint comes before every run. */
  private async load(features: string | undefined): Promise<Check[]> {
    const checks = await loadChecks({ features });
    const { own, fixtures, files } = findSuite(features);
    const home = { own, fixtures: new Fixtures(fixtures) };
    for (const { path } of files) this.homes.set(path, home);
    return checks;
  }

  /** Cucumber's command line may name a feature outside the configured folder, with fixtures of its own. */
  async homeOf(uri: string): Promise<Home> {
    if (!this.homes.has(resolve(uri))) await this.load(uri);
    return this.homes.get(resolve(uri)) as Home;
  }

  /** `spec` is the profile's version. A filter that selects nothing is an error. */
  async start(spec: Spec | undefined): Promise<void> {
    const selected = selectChecks(await this.load(this.settings.features), this.settings);
    if (spec && !selected.some((check) => check.spec === spec)) {
      throw new InputError(`No check is selected on ${spec}, the version of this profile.`);
    }
    this.stage = new Stage(await startDriver(await prepareDriver(driverChoice(this.settings))));
    if (this.baseline) requireImplementation(this.baseline, this.stage.driver.hello.name);
  }

  async run(check: Check): Promise<CheckResult> {
    const result = await runCheck(check, this.stage as Stage, this.settings);
    this.anySupported ||= result.outcome !== 'unsupported';
    return result;
  }

  async stop(): Promise<void> {
    await this.stage?.close();
    if (this.anySupported === false) throw new InputError('The driver supports none of the selected checks.');
  }
}
