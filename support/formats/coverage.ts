// The text of docs/coverage.md.
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../base/package';
import { groundUrl } from '../check/ground';
import { LEVELS } from '../check/outcome';
import { SPECS, type Spec } from '../pact/spec';
import { coverageOf, type Citing, type CoveredSection } from '../sources/spec-texts/coverage';

export const COVERAGE_PAGE = join(PACKAGE_ROOT, 'docs', 'coverage.md');

const PREFACE = `# Coverage of the spec texts

Each section of each spec text, and the checks that stand on it. \`npm run coverage\` writes this page from the
\`@ref:\` tags of the features, and a test fails while it is out of date.

A check counts for a section if it cites it. It also counts if it runs on that text's version and cites a
section of an earlier text that this one repeats; the column "Repeats" names those. So one check may count for
several sections, and one that cites only a standard, an issue or the official cases counts for none. A count
says that a section is cited, not that each of its sentences is tested.

To see a scenario's checks: \`npx pact-conformance list --only '*/*/first-contract/*'\`.`;

function table(headings: string[], rows: (string | number)[][]): string {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const nameOf = (spec: Spec): string => spec.toUpperCase();
const linkTo = ({ spec, anchor, heading }: CoveredSection): string =>
  `[${heading}](${groundUrl(`${spec}/${anchor}`)})`;
const isGap = ({ untestable, checks }: CoveredSection): boolean => !untestable && !checks.length;

function scenariosOf(checks: Citing[]): string {
  const ids = new Set(checks.map(({ id }) => id.split('/')[2]));
  return [...ids]
    .sort()
    .map((id) => `\`${id}\``)
    .join(', ');
}

function sectionRow(section: CoveredSection): (string | number)[] {
  const { checks, untestable, repeats } = section;
  const counts = LEVELS.map((level) => checks.filter((check) => check.level === level).length || '');
  const note = untestable && `*Nothing to test: ${untestable}.*`;
  const scenarios = [note, scenariosOf(checks)].filter(Boolean).join(' Cited by ') || '**No check.**';
  const earlier = repeats.map((ref) => `[${ref.replace(/\/.*/, '').toUpperCase()}](${groundUrl(ref)})`);
  return [linkTo(section), earlier.join(', '), ...counts, scenarios];
}

function summaryRow(spec: Spec, sections: CoveredSection[]): (string | number)[] {
  const testable = sections.filter(({ untestable }) => !untestable);
  const gaps = sections.filter(isGap);
  const missing = gaps.map(linkTo).join(', ') || 'none';
  return [nameOf(spec), sections.length, testable.length, testable.length - gaps.length, missing];
}

export function coveragePage(checks: Citing[]): string {
  const all = coverageOf(checks);
  const sectionsOf = (spec: Spec): CoveredSection[] => all.filter((section) => section.spec === spec);
  const summary = table(
    ['Text', 'Sections', 'Testable', 'With checks', 'Without'],
    SPECS.map((spec) => summaryRow(spec, sectionsOf(spec))),
  );
  const texts = SPECS.flatMap((spec) => [
    `## ${nameOf(spec)}`,
    table(['Section', 'Repeats', ...LEVELS, 'Scenarios'], sectionsOf(spec).map(sectionRow)),
  ]);
  return `${[PREFACE, summary, ...texts].join('\n\n')}\n`;
}
