// Five unrelated faults at once, in a real driver: the summary must name each, and mix none.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createColors } from 'picocolors';
import type { Check } from '../../../support/check/check';
import { isFailure } from '../../../support/check/outcome';
import { loadSettings } from '../../../support/commands/settings/settings';
import { loadChecks } from '../../../support/commands/sources';
import { runSummary } from '../../../support/formats/summary/run';
import { renderTerminal } from '../../../support/formats/terminal';
import { prepareDriver } from '../../../support/host/launch';
import { startDriver } from '../../../support/host/session';
import { runCheck } from '../../../support/judge/run-check';
import { shareOut } from '../../../support/play/pool';
import { Worker } from '../../../support/play/worker';
import { traceback } from '../../results/causes/samples';
import { baselineOf, group, judged, reportOf } from '../../results/fixtures';
import type { Sabotage } from './fault';
import { FaultyDriver } from './proxy/faulty-driver';
import { ANYTHING, matching } from './rule-edits';

const FIRST_SCREEN = 24;

/** Each uses a hook of its own, so that they can be joined. */
const FAULTS: [named: RegExp, Sabotage][] = [
  [/Accepts a mismatch under the integer rule/, matching('integer', () => ANYTHING)],
  [
    /Accepts a mismatch in the status/,
    { incoming: (actual, example) => void (actual.status &&= example.status) },
  ],
  [
    /The Uuid generator gives a wrong value/,
    { generator: (each) => (each.type === 'Uuid' ? undefined : each) },
  ],
  [
    /The written pact is wrong in its providerStates/,
    { written: (pact) => pact.interactions?.forEach((each) => delete each.providerStates) },
  ],
  [
    /JSONDecodeError in check_response/,
    {
      async verifying(run, params) {
        const verdict = await run(params);
        const hasForm = params.pactFiles.some((file) =>
          readFileSync(file, 'utf8').includes('form-urlencoded'),
        );
        return hasForm
          ? { ok: false, mismatches: [], output: traceback('Expecting value: line 1 column 1') }
          : verdict;
      },
    },
  ],
];

test('five faults at once are named on the first screen, in few causes, none of which mixes two', async (context) => {
  const launch = await prepareDriver(loadSettings({ driver: 'pact-ffi' }));
  const workers: Worker[] = [];
  context.after(() => Promise.all(workers.map((worker) => worker.close())));
  while (workers.length < 2) workers.push(new Worker(new FaultyDriver(await startDriver(launch))));
  const play = (checks: Check[], sabotage: Sabotage) =>
    shareOut(checks, workers, (check, worker) => {
      (worker.driver as FaultyDriver).sabotage = sabotage;
      return runCheck(check, worker, 60_000);
    });

  const checks = (await loadChecks({})).filter(({ spec }) => spec === 'v3' || spec === 'v4');
  const results = await play(checks, Object.assign({}, ...FAULTS.map(([, sabotage]) => sabotage)));
  const failing = checks.filter((_, index) => isFailure(results[index]!));
  const failsWith = async (sabotage: Sabotage) =>
    new Set((await play(failing, sabotage)).filter(isFailure).map(({ id }) => id));
  const ofTheLibrary = await failsWith({});
  const injected = failing.filter(({ id }) => !ofTheLibrary.has(id));
  const ofEach: Set<string>[] = [];
  for (const [, sabotage] of FAULTS) ofEach.push(await failsWith(sabotage));

  // The library's own failures stay in, as they would for its maintainer, who has them in a baseline.
  const report = judged(reportOf(results), baselineOf(group('known-failure', [...ofTheLibrary])));
  const screen = renderTerminal(runSummary(report), createColors(false))
    .split('\n')
    .slice(0, FIRST_SCREEN)
    .join('\n');
  context.diagnostic(screen);
  for (const [named] of FAULTS) assert.match(screen, named);

  const soleFaultOf = (id: string) => {
    const faults = ofEach.flatMap((ids, fault) => (ids.has(id) ? [fault] : []));
    return faults.length === 1 ? faults : [];
  };
  const causes = report.causes.filter((cause) => cause.checks.some((id) => !ofTheLibrary.has(id)));
  context.diagnostic(
    `${injected.length} injected failures in ${causes.length} causes; in all, ${failing.length} in ${report.causes.length}`,
  );
  assert.deepEqual(
    causes.filter((cause) => new Set(cause.checks.flatMap(soleFaultOf)).size > 1),
    [],
  );
  assert.ok(causes.length * 4 <= injected.length);
  assert.ok(report.causes.length * 4 <= failing.length);
});
