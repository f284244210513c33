import type { NamedReport } from '../merge';
import { environmentOf, type Report, partOf } from '../report';
import type { Column } from './matrix';

/** Drops the leading folders that all the paths share. */
function shortPaths(paths: string[]): string[] {
  const split = paths.map((path) => path.split(/[\\/]/));
  while (split.every((parts) => parts.length > 1 && parts[0] === split[0]?.[0])) {
    for (const parts of split) parts.shift();
  }
  return split.map((parts) => parts.join('/'));
}

/** Reports of one release are told apart by engine, else by file, else by position. */
function variantOf(sources: NamedReport[], index: number, own: Report): string {
  const releaseOf = (report: Report): string =>
    [report.implementation.version, environmentOf(report)].filter(Boolean).join(' ');
  const twins = [...sources.entries()].filter(
    ([, { report }]) =>
      report.implementation.name === own.implementation.name && releaseOf(report) === releaseOf(own),
  );
  if (twins.length === 1) return releaseOf(own);
  const marks = [
    twins.map(([, { report }]) => report.implementation.engine),
    shortPaths(twins.map(([, { path }]) => path)),
  ].find((candidates) => new Set(candidates).size === twins.length);
  const mark = marks?.[twins.findIndex(([at]) => at === index)] ?? `#${index + 1}`;
  return `${releaseOf(own)} (${mark})`;
}

export function columnsOf(sources: NamedReport[]): Column[] {
  return sources.map(({ report }, index) => ({
    name: report.implementation.name,
    variant: variantOf(sources, index, report),
    engine: report.implementation.engine,
    checks: report.checks.length,
    scope: partOf(report),
  }));
}
