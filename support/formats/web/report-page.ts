import { join } from 'node:path';
import type { Report } from '../../results/report';
import { renderPage } from './page';
import { reportData } from './report-data';
import { percent } from '../../base/text/wording';

/** The report as one HTML file that works offline. */
export function renderReportPage(report: Report): string {
  const data = reportData(report);
  const { name, version } = report.implementation;
  return renderPage({
    title: `${name} ${version}: Pact conformance`,
    entry: join(__dirname, 'browser', 'report/page'),
    data,
    gist: [
      ...(data.gate ? [data.gate.verdict] : []),
      ...data.versions.map(
        ({ spec, must }) => `${spec}: ${percent(must)} (${must.passed} of ${must.total} must checks)`,
      ),
    ],
  });
}
