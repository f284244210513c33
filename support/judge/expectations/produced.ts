// Whether the implementation gave out what the contract holds, allowing for what HTTP lets it respell.
import { InputError } from '../../base/errors';
import { givenPart } from '../../check/script/contract';
import {
  blankMessage,
  blankRequest,
  blankResponse,
  kindOf,
  plainRow,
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

const PART_COLUMNS = {
  request: ['method', 'path', 'query', 'headers'],
  response: ['status', 'headers'],
  message: ['metadata'],
};
const BLANKS = { request: blankRequest, response: blankResponse, message: blankMessage };

/** A row for each thing produced, in order. Only the columns of the table are compared. */
export function expectProduced(context: StepContext, rows: Row[]): void {
  const blank: Part = BLANKS[kindOf(givenPart(context.script))]();
  const wanted = rows.map((cells): Wanted => {
    const row = plainRow(cells, blank);
    const inexact = Object.entries(row).map(([name, cell]) => [
      name.replace(/^exact (?=body$|query$)/, ''),
      cell,
    ]);
    const part = withRow(context, blank, Object.fromEntries(inexact) as Row);
    // An empty cell under these columns states nothing; under the others it states "none".
    const columns = Object.keys(row).filter(
      (name) => row[name] || !/^(method|path|status|content type)$/.test(name),
    );
    if (!columns.length) throw new InputError('This row states nothing to compare.');
    return { transfer: transferOf(part), columns };
  });
  expectAll(context.script, wanted);
}

/**
 * Every example of the current test, whole. Where one states no type, the implementation may choose it. No spec
 * text says that a handler is told the type, so that is left to a scenario with a `content type` column.
 */
export function expectExamples(script: Script): void {
  const wanted = currentTest(script)
    .interactions.flatMap((each) =>
      script.role === 'message-consumer' ? partsOf(each) : [givenPart(script, each)],
    )
    .map((part): Wanted => {
      const transfer = transferOf(part);
      const columns = [...PART_COLUMNS[kindOf(part)], 'body'];
      const typed = transfer.contentType && script.role !== 'message-consumer';
      return { transfer, columns: typed ? [...columns, 'content type'] : columns };
    });
  expectAll(script, wanted);
}
