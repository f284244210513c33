// No verdict of the whole suite, and no score, can be had for nothing.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadVocabulary } from '../../support/commands/sources';
import { compileFeatures } from '../../support/sources/features/compile';
import type { Report } from '../../support/results/report';
import { oneVerdict, runReport } from '../commands/cli';

const wanted = new Map(
  compileFeatures(loadVocabulary({})).checks.map(({ id, script }) => [id, script.verdict]),
);

const MOST_PERCENT = { rejected: 5, accepted: 10, coin: 15 };

function assertScoresAtMost({ scores }: Report, percent: number) {
  assert.equal(scores.length, 5);
  assert.deepEqual(
    scores.filter(({ met, total }) => met * 100 > total * percent),
    [],
  );
}

test('a driver that tosses a coin scores at most 15% on every version', async () => {
  assertScoresAtMost((await runReport(oneVerdict('coin'))).report, MOST_PERCENT.coin);
});

for (const [verdict, opposites] of Object.entries({
  accepted: ['rejected', 'refused'],
  rejected: ['accepted'],
})) {
  test(`where everything is ${verdict}, each check that wants otherwise fails, and every score is at most ${MOST_PERCENT[verdict]}%`, async () => {
    const { code, report } = await runReport(oneVerdict(verdict));
    const scored = report.checks.filter(({ level }) => level !== 'open');
    const slipped = scored.filter(
      ({ id, outcome }) => opposites.includes(wanted.get(id)!) && outcome !== 'failed',
    );
    assert.deepEqual(
      slipped.map(({ id }) => id),
      [],
    );
    const places = (checks: typeof scored) => new Set(checks.map(({ spec, role }) => `${spec} ${role}`));
    assert.deepEqual(
      places(scored.filter(({ level, outcome }) => level === 'must' && outcome === 'failed')),
      places(scored),
    );
    assertScoresAtMost(report, MOST_PERCENT[verdict]);
    assert.equal(code, 1);
  });
}
