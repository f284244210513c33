// Whether the implementation gave out what the contract holds, allowing for what HTTP lets it respell.
import { unescape } from 'node:querystring';
import { isDeepStrictEqual } from 'node:util';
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
import { mediaTypePieces } from '../../pact/body/media-type';
import { parseQuery } from '../../pact/cells/query';
import { partsOf } from '../../pact/file/first-spec';
import {
  headerValues,
  showBytes,
  showTransfer,
  splitTarget,
  transferOf,
  type Transfer,
} from '../../pact/transfer';
import { sameBody } from './same-body';

type Comparison = (expected: Transfer, actual: Transfer) => string | undefined;

function byValue<Value>(
  what: string,
  shown: (transfer: Transfer) => Value,
  read: (value: Value) => unknown = (value) => value,
): Comparison {
  return (expected, actual) =>
    isDeepStrictEqual(read(shown(expected)), read(shown(actual)))
      ? undefined
      : `the ${what} was ${JSON.stringify(shown(actual))}`;
}

/** Lines of one name are one list, in which the space after a comma is optional (RFC 9110, 5.3). */
const asList = (values: string[]): string => values.join(',').replace(/\s*,\s*/g, ',');

function headersFault(expected: Transfer, actual: Transfer): string | undefined {
  for (const [name] of expected.headers) {
    if (name.toLowerCase() === 'content-type') continue;
    const values = headerValues(actual.headers, name);
    if (!values.length) return `the header ${name} was missing`;
    if (asList(values) !== asList(headerValues(expected.headers, name))) {
      return `the header ${name} was ${JSON.stringify(values.join(', '))}`;
    }
  }
  return undefined;
}

/** The media type and each stated parameter must be there; a charset may be added. */
function contentTypeFault(expected: Transfer, actual: Transfer): string | undefined {
  const found = mediaTypePieces(actual.contentType ?? '');
  if (mediaTypePieces(expected.contentType ?? '').every((piece) => found.includes(piece))) return undefined;
  return `the content type was ${actual.contentType ?? 'missing'}`;
}

function metadataFault(expected: Transfer, { metadata = {} }: Transfer): string | undefined {
  const entries = Object.entries(expected.metadata ?? {});
  if (entries.every(([name, value]) => isDeepStrictEqual(metadata[name], value))) return undefined;
  return `the metadata was ${JSON.stringify(metadata)}`;
}

const bodyWas = ({ bytes }: Transfer): string => `the body was ${bytes.length ? showBytes(bytes) : 'empty'}`;
const queryOf = ({ target }: Transfer): string => splitTarget(target).queryString;

const COMPARISONS: Record<string, Comparison> = {
  method: byValue(
    'method',
    ({ method }) => method,
    (method) => method?.toUpperCase(),
  ),
  path: byValue(
    'path',
    ({ target }) => splitTarget(target).path,
    (path) => path.split('/').map((segment) => unescape(segment)),
  ),
  query: byValue('query', queryOf, parseQuery),
  'exact query': byValue('query', queryOf),
  status: byValue('status', ({ status }) => status),
  headers: headersFault,
  metadata: metadataFault,
  'content type': contentTypeFault,
  body: (expected, actual) =>
    sameBody(expected.bytes, actual.bytes, expected.contentType) ? undefined : bodyWas(actual),
  'exact body': (expected, actual) => (expected.bytes.equals(actual.bytes) ? undefined : bodyWas(actual)),
};

interface Wanted {
  transfer: Transfer;
  columns: string[];
}

function expectAll(script: Script, wanted: Wanted[], shown: string[]): void {
  expectEach(script, `it produces ${shown.join(', then ')}`, ({ produced }) => {
    if (produced.length !== wanted.length) return `it produced ${produced.length}, not ${wanted.length}`;
    const faults = wanted.flatMap(({ transfer, columns }, index) =>
      columns.flatMap((column) => COMPARISONS[column]?.(transfer, produced[index] as Transfer) ?? []),
    );
    return faults.length ? faults.join('; ') : undefined;
  });
}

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
  const show = (row: Row): string =>
    Object.entries(row)
      .map(([name, cell]) => `${name} ${cell || '(empty)'}`)
      .join(', ');
  expectAll(context.script, wanted, rows.map(show));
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
      const columns = ['method', 'path', 'query', 'status', 'headers', 'metadata', 'body'];
      const typed = transfer.contentType && script.role !== 'message-consumer';
      return { transfer, columns: typed ? [...columns, 'content type'] : columns };
    });
  expectAll(
    script,
    wanted,
    wanted.map(({ transfer }) => showTransfer(transfer)),
  );
}
