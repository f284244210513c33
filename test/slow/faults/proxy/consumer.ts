// A consumer's test, with a fault in it.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Params, Result } from '../../../../support/host/protocol/operations';
import { bytesOf, makeBody } from '../../../../support/pact/body/body';
import { partsOf } from '../../../../support/pact/file/first-spec';
import type { ConsumerTest, Sabotage, Verdict } from '../fault';
import { editPact, readPact } from './pact-file';

export const pactsIn = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));

export const partsOfTest = ({ interactions }: ConsumerTest) => interactions.flatMap((each) => partsOf(each));

/** Runs the call that ends a test, and writes its pact. */
export async function endTest(sabotage: Sabotage, test: ConsumerTest, run: () => Promise<Verdict>) {
  const { testing, written } = sabotage;
  const earlier = new Map(pactsIn(test.pactDir).map((file) => [file, readPact(file)]));
  const verdict = await (testing ? testing(run, test) : run());
  if (written)
    for (const file of pactsIn(test.pactDir)) editPact(file, (pact) => written(pact, earlier.get(file)));
  return verdict;
}

type Consumed = Result<'message.consume'>;

/** libpact_ffi leaves the handler to its caller. This is a right caller: a failing handler leaves no pact. */
export async function withHandler(
  test: Params<'message.consume'>,
  consume: (test: Params<'message.consume'>) => Promise<Consumed>,
): Promise<Consumed> {
  if (!test.handlerFails) return consume(test);
  const pactDir = mkdtempSync(join(test.pactDir, 'withheld-'));
  try {
    return { ...(await consume({ ...test, pactDir, handlerFails: false })), ok: false, pactFile: null };
  } finally {
    rmSync(pactDir, { recursive: true });
  }
}

export function editReceived({ received }: Consumed, { outgoing }: Sabotage): void {
  for (const part of outgoing ? received.flatMap((message) => [message, ...message.responses]) : []) {
    const { body, metadata } = part;
    const bytes = body ? bytesOf(body) : Buffer.alloc(0);
    const message = { headers: [], metadata, bytes, contentType: body?.contentType ?? null };
    outgoing?.(message);
    part.metadata = message.metadata;
    if (body) part.body = makeBody(message.bytes, message.contentType);
  }
}
