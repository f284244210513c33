import { resolve } from 'node:path';
import { InputError } from '../../base/errors';
import type { Check } from '../../check/check';
import type { CheckResult } from '../../check/result';
import { selectChecks, selector } from '../../check/select';
import { prepareDriver } from '../../host/launch';
import { startDriver } from '../../host/session';
import { runCheck } from '../../judge/run-check';
import { Fixtures } from '../../pact/body/fixtures';
import type { Spec } from '../../pact/spec';
import { Worker } from '../../play/worker';
import { readBaseline, requireImplementation, type Baseline } from '../../results/gate/baseline';
import type { FeatureFile } from '../../sources/features/check-builder';
import { loadFeatures } from '../../sources/features/compile';
import { findSuite } from '../../sources/features/folders';
import { Vocabulary } from '../../sources/features/vocabulary';
import type { Settings } from '../settings/settings';
import { loadVocabulary } from '../sources';
import { leaveNote } from './workers';

type Home = Pick<FeatureFile, 'own' | 'fixtures'>;

/** What the scenarios of one Cucumber process share: the settings, the baseline and the driver. */
export class TestRun {
  private readonly homes = new Map<string, Home>();
  private worker?: Worker;
  private anySupported = false;
  readonly vocabulary: Vocabulary;
  readonly selects: (check: Check) => boolean;
  readonly baseline?: Baseline;

  constructor(private readonly settings: Settings) {
    this.vocabulary = loadVocabulary(settings);
    this.selects = selector(settings);
    this.baseline = settings.baseline ? readBaseline(settings.baseline) : undefined;
  }

  /** Lint comes before every run. */
  private load(features: string | undefined): Check[] {
    const checks = loadFeatures(this.vocabulary, features, this.settings.log);
    const { own, fixtures, files } = findSuite(features);
    const home = { own, fixtures: new Fixtures(fixtures) };
    for (const { path } of files) this.homes.set(path, home);
    return checks;
  }

  /** Cucumber's command line may name a feature outside the configured folder, with fixtures of its own. */
  homeOf(uri: string): Home {
    if (!this.homes.has(resolve(uri))) this.load(uri);
    return this.homes.get(resolve(uri)) as Home;
  }

  /** `spec` is the profile's version. A filter that selects nothing is an error. */
  async start(spec: Spec | undefined): Promise<void> {
    const selected = selectChecks(this.load(this.settings.features), this.settings);
    if (spec && !selected.some((check) => check.spec === spec)) {
      throw new InputError(`No check is selected on ${spec}, the version of this profile.`);
    }
    this.worker = new Worker(await startDriver(await prepareDriver(this.settings)));
    if (this.baseline) requireImplementation(this.baseline, this.worker.driver.hello.name);
  }

  async run(check: Check): Promise<CheckResult> {
    const result = await runCheck(check, this.worker as Worker, this.settings.timeoutMs);
    if (!this.anySupported) {
      this.anySupported = result.outcome !== 'unsupported';
      leaveNote(this.anySupported ? 'supported' : 'unsupported');
    }
    return result;
  }

  async stop(): Promise<void> {
    await this.worker?.close();
  }
}
