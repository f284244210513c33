import { join } from 'node:path';
import { BREAKS, breaksByKind, verdictOf } from '../summary/run';
import { groupedBy } from '../../check/id';
import { renderPage } from './page';
import { isFailure } from '../../results/score';
import { adviceOn, findingOf, passedCell, rerunPrefix, scopeOf, tallyOf } from '../summary/interop';
import { pairedChecks } from '../../results/interop/pair-checks';
import type { InteropReport } from '../../results/interop/report';
import type { InteropView, ListedCheck } from './interop-view';

const LISTED_STALE_ENTRIES = 500;

const STYLES = `
.cell .mark { display: block; white-space: nowrap; }
.grid thead b { color: var(--ink); font-size: 13px; }
.between { flex: 0 1 auto; max-width: 40%; font-size: 12.5px; }
.lacks li { display: flex; gap: 12px; }
.lacks b { flex: 0 0 52px; text-align: right; }
@media (max-width: 720px) { .between { max-width: none; } }
`;

const urgency = (check: ListedCheck): number => (check.falsePass ? 0 : 2) + (check.broke ? 0 : 1);

function viewOf(report: InteropReport): InteropView {
  const { drivers, gate, texts, timing } = report;
  const broken = new Map(gate.breaks.map(({ id, kind }) => [id, kind]));
  const known = new Map(gate.known.flatMap(({ ids }, index) => ids.map((id) => [id, index] as const)));
  const all = pairedChecks(report);
  const checks = all
    .filter((check) => isFailure(check) || broken.has(check.id))
    .map((check): ListedCheck => ({ ...check, broke: broken.get(check.id), known: known.get(check.id) }))
    .sort((one, other) => urgency(one) - urgency(other));
  const listed = new Set(checks.map(({ checkId }) => checkId));
  const unsupported = all.filter(({ outcome }) => outcome === 'unsupported');
  const breaks = breaksByKind(gate);
  return {
    drivers,
    facts: [scopeOf(report), `${(timing.wallMs / 1000).toFixed(1)} s`],
    gate: {
      holds: gate.holds,
      verdict: verdictOf(gate),
      advice: adviceOn(report),
      breaks: breaks.map(([kind, ids]) => ({ kind, heading: BREAKS[kind].heading, count: ids.length })),
      staleEntries: new Map(breaks).get('stale-entry')?.slice(0, LISTED_STALE_ENTRIES) ?? [],
    },
    reasons: gate.known.map(({ reason }) => reason),
    pairs: report.pairs.map(({ checks: ofPair, ...pair }) => ({ ...pair, ...tallyOf(ofPair) })),
    checks,
    rows: report.rows.filter(({ id }) => listed.has(id)),
    lacks: groupedBy(unsupported, ({ got }) => got ?? '')
      .map(([reason, group]): [string, number] => [reason, group.length])
      .sort(([, one], [, other]) => other - one),
    rerun: rerunPrefix(report),
    texts,
  };
}

export function renderInteropPage(report: InteropReport): string {
  const data = viewOf(report);
  const pairs = data.pairs.map(
    (pair) => `${pair.writer} verified by ${pair.verifier}: ${passedCell(pair)} passed`,
  );
  return renderPage({
    title: 'Pact interop',
    entry: join(__dirname, 'browser', 'interop/page'),
    data,
    gist: [data.gate.verdict, findingOf(report), ...pairs],
    styles: STYLES,
  });
}
