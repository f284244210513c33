// The "it produces" steps: what a mock served, a verifier sent, or a message handler was given.
import { InputError } from '../../base/errors';
import { givenPart } from '../../check/script/contract';
import {
  blankMessage,
  blankRequest,
  blankResponse,
  kindOf,
  KINDS,
  normalizeRow,
  withRow,
  type Part,
} from '../../check/script/part';
import { currentTest, expectEach, type Script } from '../../check/script/script';
import type { Row, StepContext } from '../../check/script/step';
import { partsOf } from '../../pact/file/first-spec';
import { transferOf, type Transfer } from '../../pact/transfer';
import { COLUMNS } from './columns';

interface Wanted {
  transfer: Transfer;
  columns: string[];
}

function describe({ transfer, columns }: Wanted): string {
  const stated = columns.flatMap((name) => {
    const value = COLUMNS[name]?.show(transfer);
    return value === undefined ? [] : `${name} ${value}`;
  });
  return stated.join(', ');
}

function expectAll(script: Script, wanted: Wanted[]): void {
  expectEach(script, `it produces ${wanted.map(describe).join(', then ')}`, ({ produced }) => {
    if (produced.length !== wanted.length) return `it produced ${produced.length}, not ${wanted.length}`;
    const differences = wanted.flatMap(({ transfer, columns }, index) =>
      columns.flatMap((name) => COLUMNS[name]?.difference(transfer, produced[index] as Transfer) ?? []),
    );
    return differences.join('; ') || undefined;
  });
}

const BLANKS = { request: blankRequest, response: blankResponse, message: blankMessage };

/** Expects one request, response or message per row, in order. Only the table's columns are compared. */
export function expectProduced(context: StepContext, rows: Row[]): void {
  const blank: Part = BLANKS[kindOf(givenPart(context.script))]();
  const wanted = rows.map((cells): Wanted => {
    const row = normalizeRow(cells, blank);
    const inexact = Object.entries(row).map(([name, cell]) => [
      name.replace(/^exact (?=body$|query$)/, ''),
      cell,
    ]);
    const part = withRow(context, blank, Object.fromEntries(inexact) as Row);
    // An empty method, path, status or content type is not compared. Any other empty cell expects "none".
    const columns = Object.keys(row).filter(
      (name) => row[name] || !/^(method|path|status|content type)$/.test(name),
    );
    if (!columns.length) throw new InputError('This row states nothing to compare.');
    return { transfer: transferOf(part), columns };
  });
  expectAll(context.script, wanted);
}

/**
 * Expects each example of the current test. The content type is compared only if the example states one, and never
 * for a message handler, since the spec does not say that a handler is told the type.
 */
export function expectExamples(script: Script): void {
  const wanted = currentTest(script)
    .interactions.flatMap((each) =>
      script.role === 'message-consumer' ? partsOf(each) : [givenPart(script, each)],
    )
    .map((part): Wanted => {
      const transfer = transferOf(part);
      const typed = transfer.contentType && script.role !== 'message-consumer';
      return {
        transfer,
        columns: KINDS[kindOf(part)].columns.filter((name) => typed || name !== 'content type'),
      };
    });
  expectAll(script, wanted);
}
