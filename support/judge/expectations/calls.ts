// Expectations about a verifier's calls to the provider and the broker.
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../base/errors';
import { quoted } from '../../base/text/quoted';
import type { ProviderCall } from '../../check/observation';
import { parseObjectCell } from '../../check/script/part';
import { expectEach, type Script } from '../../check/script/script';
import type { Row } from '../../check/script/step';
import { checkColumns } from '../../check/script/table';

function callOf(row: Row): ProviderCall {
  checkColumns(row, ['call', 'name', 'params'], 'a call');
  const { call: kind, name = '', params = '' } = row;
  if (kind === 'request') return { kind, name };
  if (kind === 'setup' || kind === 'teardown')
    return { kind, name, params: parseObjectCell(params, 'Params') };
  throw new InputError(`A call is setup, request or teardown, not "${kind ?? ''}".`);
}

function show(call: ProviderCall): string {
  const params = 'params' in call && !isDeepStrictEqual(call.params, {}) ? ` ${quoted(call.params)}` : '';
  return `${call.kind} ${quoted(call.name)}${params}`;
}

function sameCall(expected: ProviderCall, actual: ProviderCall | undefined): boolean {
  if (expected.kind === 'request') return actual?.kind === 'request' && actual.name === expected.name;
  return isDeepStrictEqual(expected, actual);
}

/** Sorts neighbouring teardowns. The spec sets no order for them, and verifiers differ. */
function withTeardownsSorted(calls: ProviderCall[]): ProviderCall[] {
  const runs: ProviderCall[][] = [];
  for (const call of calls) {
    const last = runs.at(-1);
    if (call.kind === 'teardown' && last?.[0]?.kind === 'teardown') last.push(call);
    else runs.push([call]);
  }
  return runs.flatMap((run) => run.sort((a, b) => show(a).localeCompare(show(b))));
}

/** Expects exactly these calls, in order. Teardowns are ignored unless the scenario turned them on. */
export function expectCalls(script: Script, rows: Row[]): void {
  const expected = withTeardownsSorted(rows.map(callOf));
  if (script.states.configured) script.needs.add('provider-states');
  expectEach(script, `the calls ${expected.map(show).join(', ')}`, (seen) => {
    const calls = seen.calls.filter(({ kind }) => kind !== 'teardown' || script.states.teardown);
    const sorted = withTeardownsSorted(calls);
    if (calls.length === expected.length && expected.every((call, index) => sameCall(call, sorted[index])))
      return undefined;
    return calls.length ? `the calls ${calls.map(show).join(', ')}` : 'no call';
  });
}

/** Expects the broker to get exactly these verification results, in any order. */
export function expectPublished(script: Script, rows: Row[]): void {
  if (!script.broker) throw new InputError('Say first that the pacts come from a broker.');
  const summary = (lines: string[]): string => lines.sort().join(', ') || 'no result';
  const expected = summary(
    rows.map((row) => {
      checkColumns(row, ['consumer', 'result', 'version'], 'a published result');
      if (!/^(success|failure)$/.test(row.result ?? ''))
        throw new InputError('A result is success or failure.');
      return `${row.result} of version ${quoted(row.version)} for ${quoted(row.consumer)}`;
    }),
  );
  expectEach(script, `the broker gets ${expected}`, ({ published = [] }) => {
    const got = summary(
      published.map(
        ({ consumer, success, providerVersion }) =>
          `${success ? 'success' : 'failure'} of version ${quoted(providerVersion)} for ${quoted(consumer)}`,
      ),
    );
    return got === expected ? undefined : `the broker got ${got}`;
  });
}
