// No verdict of the whole suite can be had for nothing.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadVocabulary } from '../../support/commands/sources';
import { compileFeatures } from '../../support/sources/features/compile';
import { oneVerdict, runReport } from '../commands/cli';

const wanted = new Map(
  compileFeatures(loadVocabulary({})).checks.map(({ id, script }) => [id, script.verdict]),
);

for (const [verdict, opposites] of Object.entries({
  accepted: ['rejected', 'refused'],
  rejected: ['accepted'],
})) {
  test(`where everything is ${verdict}, each check that wants otherwise fails, and a must in every version and role`, async () => {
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
    assert.equal(code, 1);
  });
}
