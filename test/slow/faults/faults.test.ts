// Each fault must turn a check that passes on pact-ffi into one that fails. See docs/fault-injection.md.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { PACKAGE_ROOT } from '../../../support/base/package';
import type { Check } from '../../../support/check/check';
import { loadSettings } from '../../../support/commands/settings/settings';
import { loadChecks } from '../../../support/commands/sources';
import { prepareDriver } from '../../../support/host/launch';
import { startDriver } from '../../../support/host/session';
import { shareOut } from '../../../support/play/pool';
import { Worker } from '../../../support/play/worker';
import { AREAS } from './areas';
import { hunt, IDLE, play } from './hunt';
import { FaultyDriver } from './proxy/faulty-driver';

/** Part of an area's or a fault's name: hunts only those, and tells what caught each. */
const only = process.env.FAULTS?.toLowerCase();
const workers: Worker[] = [];
let checks: Check[];

before(async () => {
  checks = await loadChecks({});
  const launch = await prepareDriver(loadSettings({ driver: 'pact-ffi' }));
  while (workers.length < 2) workers.push(new Worker(new FaultyDriver(await startDriver(launch))));
});

after(() => Promise.all(workers.map((worker) => worker.close())));

test('with no fault, the proxy changes no outcome', { skip: only !== undefined }, async () => {
  const key = ({ id, role }: Check) => `${role} ${id.split('/')[2]}`;
  const oneOfEachScenario = [...new Map(checks.map((check) => [key(check), check])).values()];
  const changed = await shareOut(oneOfEachScenario, workers, async (check, worker) => {
    const [bare, idle] = [await play(check, worker), await play(check, worker, IDLE)];
    if (bare.outcome === 'unsupported' || (bare.outcome === idle.outcome && bare.answer === idle.answer))
      return [];
    return [`${check.id}: ${bare.outcome}, but behind the proxy ${idle.outcome} (${idle.got})`];
  });
  assert.deepEqual(changed.flat(), []);
});

for (const { area, faults: all } of AREAS) {
  const faults = all.filter(({ name }) => `${area}: ${name}`.toLowerCase().includes(only ?? ''));
  if (!faults.length) continue;
  test(`${area}: each of ${faults.length} faults is caught`, async (context) => {
    const survivors = await shareOut(faults, workers, async (fault, worker) => {
      const { tried, caughtBy, got } = await hunt(fault, checks, worker);
      if (!caughtBy) return [`${fault.role}: ${fault.name} (${tried} checks tried)`];
      if (only !== undefined) context.diagnostic(`${fault.name}: ${caughtBy} (${tried} tried): ${got}`);
      return [];
    });
    assert.deepEqual(survivors.flat(), []);
  });
}

test('the docs give each area with its number of faults', () => {
  const page = readFileSync(join(PACKAGE_ROOT, 'docs', 'fault-injection.md'), 'utf8');
  const rows = [...page.matchAll(/^\| ([^|]+) \| (\d+) \|/gm)].map(([, area, count]) => [
    area,
    Number(count),
  ]);
  const counts = AREAS.map(({ area, faults }) => [area, faults.length] as const);
  assert.deepEqual(rows, [...counts, ['All', counts.reduce((sum, [, count]) => sum + count, 0)]]);
});
