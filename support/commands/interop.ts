import { join } from 'node:path';
import { loadChecks } from '../sources/features/compile';
import type { Check } from '../check/check';
import { selectChecks } from '../check/select';
import { type Flags, loadSettings, type Settings } from './settings/settings';
import { type Launch, prepareDriver } from '../host/launch';
import { InputError } from '../base/errors';
import type { Baseline } from '../results/gate/baseline';
import { assemble } from '../results/interop/assemble';
import { withCast } from './cast';
import { cross } from './cross';
import { type Entrant, readEntrants } from './settings/named-drivers';
import { INTEROP, judgePairs } from '../results/interop/gate';
import { renderInteropMarkdown } from '../formats/interop-markdown';
import { renderInteropPage } from '../formats/web/interop-page';
import { INTEROP_FORMAT_VERSION, type InteropReport, interopText } from '../results/interop/report';
import { holdsForPairs } from '../sources/interop/rows';
import { renderInteropSummary } from '../formats/interop-terminal';
import { SUITE_VERSION } from '../base/package';
import { stdoutColors, terminalLine } from '../formats/terminal-text';
import { proveWritable, writeWhole } from '../base/files/write';
import { defaultJobs } from '../play/jobs';
import { openBaseline } from './conclude';
import { startProgress } from './progress';
import { sameChecksFlags } from './rerun-flags';

export interface InteropFlags extends Flags {
  drivers: string;
}

const FILES = {
  'interop.json': interopText,
  'summary.md': renderInteropMarkdown,
  'index.html': renderInteropPage,
};

function pairBaseline(settings: Settings, flags: InteropFlags): Baseline | undefined {
  const baseline = openBaseline(settings);
  if (!baseline || baseline.implementation === INTEROP) return baseline;
  const mismatch = `${baseline.path} is a baseline of "${baseline.implementation}" for \`run\``;
  // The configuration has one key for both commands.
  if (flags.baseline === undefined && !settings.updateBaseline) {
    console.error(terminalLine(`warning: ${mismatch}, so interop goes without it.`));
    return undefined;
  }
  throw new InputError(
    `${mismatch}. Make one for interop at a new path, with --baseline FILE --update-baseline.`,
  );
}

function selectRows(suite: Check[], settings: Settings): Check[] {
  const rows = selectChecks(suite, settings).filter(holdsForPairs);
  if (rows.length > 0) return rows;
  throw new InputError(
    'No selected check holds for a pair. Interop takes the "must" and "should" checks of http-provider and ' +
      "message-provider, except those about the suite's own pact file or about the verifier alone.",
  );
}

function rerunFlags(
  { drivers, driverOption = [] }: InteropFlags,
  { features, timeoutMs }: Settings,
): string[] {
  return [
    ...['--drivers', drivers],
    ...driverOption.flatMap((option) => ['--driver-option', option]),
    ...sameChecksFlags({ features, timeoutMs }),
  ];
}

async function playGrid(
  checks: Check[],
  entrants: Entrant[],
  { dataHome, trace, timeoutMs, ...settings }: Settings,
): Promise<Omit<InteropReport, 'formatVersion' | 'suite' | 'run' | 'gate'>> {
  const installStart = performance.now();
  const launches: [Entrant, Launch][] = [];
  for (const entrant of entrants) {
    launches.push([entrant, await prepareDriver({ ...entrant, dataHome, trace, timeoutMs })]);
  }
  const installMs = performance.now() - installStart;

  // The slowest verifier ends up working alone, so each driver needs a process for each core.
  const worthwhile = defaultJobs(checks.length);
  return withCast(launches, Math.min(settings.jobs ?? worthwhile, checks.length), async (cast) => {
    const { rows, work } = await cross(checks, cast, { timeoutMs, startProgress });
    const found = assemble(rows, cast);
    const results = found.pairs.flatMap((pair) => pair.checks);
    if (results.every(({ outcome }) => outcome === 'unsupported')) {
      throw new InputError(
        `No pair supports any of the ${checks.length} selected checks. ${results[0]?.got}`,
      );
    }
    const drivers = cast.map(({ name, key, hello }) => ({
      name,
      key,
      implementation: { name: hello.name, version: hello.version, engine: hello.engine },
    }));
    return { drivers, timing: { wallMs: Math.round(performance.now() - installMs) }, work, ...found };
  });
}

export async function interop(flags: InteropFlags): Promise<number> {
  const entrants = readEntrants(flags.drivers, flags.driverOption);
  const settings = loadSettings(flags);
  const { out } = settings;
  const baseline = pairBaseline(settings, flags);
  if (out !== undefined) for (const name of Object.keys(FILES)) proveWritable(join(out, name));
  const suite = await loadChecks({ features: settings.features });
  const checks = selectRows(suite, settings);
  const rowIds = suite.filter(holdsForPairs).map(({ id }) => id);

  const unjudged: Omit<InteropReport, 'gate'> = {
    formatVersion: INTEROP_FORMAT_VERSION,
    suite: { version: SUITE_VERSION },
    run: { flags: rerunFlags(flags, settings), filtered: checks.length < rowIds.length },
    ...(await playGrid(checks, entrants, settings)),
  };
  const update = settings.updateBaseline ? settings.baseline : undefined;
  const { gate, notes } = judgePairs(unjudged, { baseline, update, rowIds });
  const report = { ...unjudged, gate };
  try {
    if (out !== undefined) {
      for (const [name, render] of Object.entries(FILES)) writeWhole(join(out, name), render(report));
      notes.push(`Reports are in ${out}: open ${join(out, 'index.html')}.`);
    }
  } finally {
    console.log(renderInteropSummary(report, stdoutColors(), notes));
  }
  return gate.holds ? 0 : 1;
}
