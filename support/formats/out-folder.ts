import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SPECS } from '../pact/spec';
import { renderBadges } from './badges';
import { renderReportPage } from './web/report-page';
import { renderJUnit } from './junit';
import { renderMarkdown } from './markdown';
import type { Gate, Report } from '../results/report';
import { writeWhole } from '../base/files/write';

/** report.json goes first: all else can be made from it again. */
export function writeOutFolder(folder: string, report: Report & { gate: Gate }): void {
  writeWhole(join(folder, 'report.json'), `${JSON.stringify(report, null, 2)}\n`);
  writeWhole(join(folder, 'junit.xml'), renderJUnit(report));
  writeWhole(join(folder, 'summary.md'), renderMarkdown(report));
  const badges = renderBadges(report);
  for (const spec of SPECS) {
    const path = join(folder, 'badges', `${spec}.svg`);
    const badge = badges.get(spec);
    if (badge) writeWhole(path, badge);
    // An earlier run's badge would pass for this one's.
    else rmSync(path, { force: true });
  }
  writeWhole(join(folder, 'index.html'), renderReportPage(report));
}
