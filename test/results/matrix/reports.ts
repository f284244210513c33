// Made-up reports for testing how reports are shown.
import type { CheckResult } from '../../../support/check/result';
import { ROLES, SPECS } from '../../../support/pact/spec';
import { concluded } from '../../../support/results/conclude';
import type { Report } from '../../../support/results/report';

export const HOSTILE =
  '</script><!--<script>window.attacked=1</script><img src=x onerror="window.attacked=1"> | `[a](b)` $& \u001b[31m\u202e';

export function check(id: string, outcome: CheckResult['outcome'], more: Partial<CheckResult> = {}) {
  const [spec, role] = id.split('/');
  const level = outcome === 'observed' ? 'open' : 'must';
  return { id, spec, role, level, outcome, source: 'features/a.feature:3', ...more } as CheckResult;
}

export function report(name: string, checks: CheckResult[], more: Partial<Report> = {}): Report {
  const [implementation, version = '1.0.0'] = name.split('@');
  return concluded({
    formatVersion: 1,
    suite: { version: '0.1.0' },
    implementation: { name: implementation!, version, engine: 'engine 1' },
    timing: { wallMs: 1500, driverMs: 1000 },
    checks,
    ...more,
  });
}

export function hostileReport(outcome: CheckResult['outcome']): Report {
  const id = `v3/http-provider/${HOSTILE}`;
  const fields = ['source', 'title', 'area', 'expected', 'got', 'steps', 'pact', 'sent', 'output'];
  const texts = {
    ...Object.fromEntries(fields.map((field) => [field, HOSTILE])),
    refs: [HOSTILE, 'javascript:attacked=1'],
  };
  const checks = [
    check(id, outcome, texts),
    check('v3/http-provider/open/a', 'observed', { ...texts, answer: HOSTILE + outcome }),
  ];
  return report('x', checks, {
    suite: { version: HOSTILE },
    implementation: { name: HOSTILE, version: HOSTILE, engine: HOSTILE },
    gate: {
      holds: false,
      baseline: HOSTILE,
      known: [{ kind: 'failure', reason: HOSTILE, ids: [id] }],
      breaks: [
        { kind: 'new-failure', id },
        { kind: 'stale-entry', id: HOSTILE },
      ],
    },
  });
}

/** `count` checks, of which every `period`th fails. */
export function manyChecks(count: number, period: number): CheckResult[] {
  return Array.from({ length: count }, (_, index) => {
    const id = `${SPECS[index % 5]}/${ROLES[index % 4]}/rule-${index % 300}/case-${index}`;
    const names = { title: `Rule ${index % 300}: case ${index}`, area: `Area ${index % 33}` };
    return index % period === 0
      ? check(id, 'failed', {
          ...names,
          expected: 'rejected',
          got: 'accepted',
          pact: '{"a": 1}\n'.repeat(100),
        })
      : check(id, 'passed', names);
  });
}
