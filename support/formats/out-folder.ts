// The files that each command writes into --out.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../base/files/write';
import { SPECS } from '../pact/spec';
import { type InteropReport, interopText } from '../results/interop/report';
import type { Matrix } from '../results/matrix/matrix';
import type { GatedReport } from '../results/report';
import { renderBadges } from './badges';
import { renderJUnit } from './junit';
import { renderMarkdown } from './markdown';
import { renderMatrixMarkdown } from './matrix';
import { interopSummary } from './summary/interop';
import { runSummary } from './summary/run';
import { renderInteropPage } from './web/interop-page';
import { renderMatrixPage } from './web/matrix-page';
import { renderReportPage } from './web/report-page';

/** By path inside the folder. Undefined removes the file, so that an earlier run's is not taken for this one's. */
export type OutFiles = Record<string, (() => string) | undefined>;

/** report.json goes first: all else can be made from it again. */
export function reportFiles(report: GatedReport): OutFiles {
  const badges = renderBadges(report);
  const badgeFiles = SPECS.map((spec) => {
    const badge = badges.get(spec);
    return [`badges/${spec}.svg`, badge === undefined ? undefined : () => badge] as const;
  });
  return {
    'report.json': () => `${JSON.stringify(report, null, 2)}\n`,
    'junit.xml': () => renderJUnit(report),
    'summary.md': () => renderMarkdown(runSummary(report)),
    ...Object.fromEntries(badgeFiles),
    'index.html': () => renderReportPage(report),
  };
}

export const interopFiles = (report: InteropReport): OutFiles => ({
  'interop.json': () => interopText(report),
  'summary.md': () => renderMarkdown(interopSummary(report)),
  'index.html': () => renderInteropPage(report),
});

export const matrixFiles = (matrix: Matrix): OutFiles => ({
  'index.html': () => renderMatrixPage(matrix),
  'summary.md': () => renderMatrixMarkdown(matrix),
});

export function writeOutFolder(folder: string, files: OutFiles): void {
  for (const [name, render] of Object.entries(files)) {
    if (render) writeWhole(join(folder, name), render());
    else rmSync(join(folder, name), { force: true });
  }
}
