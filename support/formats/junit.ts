// junit.xml, in the form that Jenkins, GitLab and Azure read. A test is red exactly where it breaks the gate.
import { create, type XMLElement } from 'xmlbuilder';
import { groupedBy } from '../base/collections';
import { printable } from '../base/text/printable';
import { clipped } from '../base/text/wording';
import { scenarioOf } from '../check/id';
import type { CheckResult } from '../check/result';
import { explained } from '../results/causes/explanation';
import { BREAKS } from '../results/gate/breaks';
import {
  type BreakKind,
  type Gate,
  type Report,
  type GatedReport,
  implementationOf,
  knownChecks,
  partOf,
} from '../results/report';
import { rerunCommand } from '../results/rerun';

interface Mark {
  tag: 'failure' | 'error' | 'skipped';
  message: string;
  type?: BreakKind;
  detail?: string;
}

interface TestCase {
  suite: string;
  classname: string;
  name: string;
  mark?: Mark;
}

function detailOf(report: Report, check: CheckResult): string {
  const { expected, got, source, output } = check;
  const fields = { expected, got, source, rerun: rerunCommand(report, check.id), output };
  return Object.entries(fields)
    .flatMap(([name, text]) => (text ? [`${name}: ${clipped(text, 4000)}`] : []))
    .join('\n');
}

function breakMark(report: Report, check: CheckResult, type: BreakKind): Mark {
  const cause = [
    check.expected && `expected ${check.expected}`,
    check.got && `got ${explained(check)}`,
  ].filter(Boolean);
  return {
    tag: check.outcome === 'error' ? 'error' : 'failure',
    type,
    message: [
      BREAKS[type === 'new-failure' && check.outcome === 'error' ? 'new-error' : type].one,
      cause.join('; '),
    ]
      .filter(Boolean)
      .join(': '),
    detail: detailOf(report, check),
  };
}

function whySkipped(check: CheckResult, excuse?: { kind: string; reason: string }): string | undefined {
  if (check.outcome === 'passed') return undefined;
  if (excuse) return `${excuse.kind === 'flaky' ? 'flaky' : 'known failure'}: ${excuse.reason}`;
  if (check.outcome === 'unsupported') return `unsupported: ${check.got ?? 'the driver cannot run it'}`;
  if (check.level === 'open')
    return `open question, not scored: ${check.answer ?? check.got ?? check.outcome}`;
  return `${check.outcome}, but a "should" check is gated only by a baseline: ${explained(check)}`;
}

function testCases(report: Report, gate: Gate): TestCase[] {
  const known = knownChecks(report);
  const breaks = new Map(gate.breaks.map(({ id, kind }) => [id, kind]));
  const spared = new Set(gate.new?.filter(({ wouldBreak }) => wouldBreak).map(({ id }) => id));
  const ofCheck = (check: CheckResult): TestCase => {
    const kind = breaks.get(check.id);
    const message = spared.has(check.id)
      ? `new since the baseline, and ${check.outcome}: ${explained(check)}`
      : whySkipped(check, known.get(check.id));
    const skipped: Mark | undefined = message === undefined ? undefined : { tag: 'skipped', message };
    return {
      suite: `${check.spec}/${check.role}`,
      // CI servers split a class name into packages at its dots, which would cut v1.1 in two.
      classname: [check.spec.replace('.', '_'), check.role, scenarioOf(check.id)].join('.'),
      name: check.id,
      mark: kind ? breakMark(report, check, kind) : skipped,
    };
  };
  const ofEntry = ({ id, kind }: Gate['breaks'][number]): TestCase => ({
    suite: 'baseline',
    classname: 'baseline',
    name: id,
    mark: { tag: 'failure', type: kind, message: 'stale entry: it matches no check of the suite' },
  });
  return [
    ...report.checks.map(ofCheck),
    ...gate.breaks.filter(({ kind }) => kind === 'stale-entry').map(ofEntry),
  ];
}

function totals(cases: readonly TestCase[]): Record<'tests' | 'failures' | 'errors' | 'skipped', number> {
  const count = (tag: Mark['tag']): number => cases.filter(({ mark }) => mark?.tag === tag).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
}

function addCase(suite: XMLElement, { classname, name, mark }: TestCase): void {
  // A report has no time for a single check, and some servers need the attribute.
  const element = suite.ele('testcase', { classname: printable(classname), name: printable(name), time: 0 });
  if (!mark) return;
  const attributes = {
    message: printable(clipped(mark.message, 500)),
    ...(mark.type && { type: mark.type }),
  };
  const child = element.ele(mark.tag, attributes);
  if (mark.detail) child.txt(printable(mark.detail));
}

export function renderJUnit(report: GatedReport): string {
  const cases = testCases(report, report.gate);
  // Jenkins' schema allows `skipped` on a suite, but not on the root.
  const { tests, failures, errors } = totals(cases);
  const root = create('testsuites', { encoding: 'UTF-8' }).att({
    name: printable(
      [`pact-conformance: ${implementationOf(report)}`, partOf(report)].filter(Boolean).join(', '),
    ),
    ...{ tests, failures, errors },
    time: (report.timing.wallMs / 1000).toFixed(3),
  });
  for (const [name, members] of groupedBy(cases, (each) => each.suite)) {
    const suite = root.ele('testsuite', { name, ...totals(members), time: 0 });
    for (const member of members) addCase(suite, member);
  }
  return `${root.end({ pretty: true })}\n`;
}
