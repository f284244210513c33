// What a check put before the implementation, as text and as files.
import { extension } from 'mime-types';
import type { Check } from '../check/check';
import type { CheckResult } from '../check/result';
import { receivedParts } from '../check/script/received';
import type { Script } from '../check/script/script';
import { pactText } from '../pact/file/text';
import { showTransfer, transferOf } from '../pact/transfer';

export function receivedText(script: Script): string {
  if (script.provider.down) return 'Nothing: it drops each connection.';
  const unknown = [...script.provider.answers].filter(([, answer]) => answer === null);
  return [
    ...receivedParts(script).map((part) => showTransfer(transferOf(part))),
    ...unknown.map(([{ description }]) => `HTTP 404, when it is asked for "${description}"`),
  ].join('\n\n');
}

/** The pacts that state the check's contract. Without the check, only the report's text can be had. */
export function pactsOf({ pact }: CheckResult, check: Check | undefined): string[] {
  if (check) return check.script.tests.map((test) => pactText(test, check.spec));
  return pact === undefined ? [] : [pact];
}

/** The pact that a consumer's test wrote, where the report has one that is not the suite's own. */
export function writtenPactOf(result: CheckResult, check: Check | undefined): string | undefined {
  const isWritten =
    check && result.role.endsWith('consumer') && result.pact !== pactsOf(result, check).join('\n');
  return isWritten ? result.pact : undefined;
}

function numbered<Content>(stem: string, files: [suffix: string, content: Content][]): [string, Content][] {
  return files.map(([suffix, content], index) => [
    `${stem}${files.length > 1 ? `-${index + 1}` : ''}.${suffix}`,
    content,
  ]);
}

/** By file name. A body is exact to the byte, where the report's text of the traffic may be cut short. */
export function attachmentsOf(
  result: CheckResult,
  check: Check | undefined,
): Record<string, string | Buffer> {
  const bodies = (check ? receivedParts(check.script).map(transferOf) : [])
    .filter(({ bytes }) => bytes.length > 0)
    .map(({ contentType, bytes }): [string, Buffer] => [extension(contentType ?? '') || 'bin', bytes]);
  const texts = {
    'written-pact.json': writtenPactOf(result, check),
    'traffic.txt': result.sent ?? (check && receivedText(check.script)),
    'output.txt': result.output,
  };
  return Object.fromEntries<string | Buffer>([
    ...numbered(
      'pact',
      pactsOf(result, check).map((text): [string, string] => ['json', text]),
    ),
    ...numbered('body', bodies),
    ...Object.entries(texts).flatMap(([name, text]): [string, string][] => (text ? [[name, text]] : [])),
  ]);
}
