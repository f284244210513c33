// The mock server lives as long as the callback of executeTest, which here spans two operations.
import type { HttpInteraction, Params, Reply } from '../../support/host/kit';
import { httpPact } from './http-pact';
import { messageOf, refusal } from './library';
import { watchForPact } from './pact-file';
import { untilRecorded } from './recording';

const MISMATCH = 'Test failed for the following reasons';

interface Running {
  url: string;
  interactions: HttpInteraction[];
  endTest: (error?: Error) => void;
  test: Promise<unknown>;
}

let running: Running | undefined;

export async function startMock(params: Params<'mock.start'>): Promise<Reply<'mock.start'>> {
  running?.endTest(new Error('The test was given up.'));
  running = undefined;
  try {
    const pact = httpPact(params);
    return await new Promise((started, failed) => {
      let endTest: (error?: Error) => void;
      const ended = new Promise<void>((pass, fail) => (endTest = (error) => (error ? fail(error) : pass())));
      const test = pact.executeTest(async ({ url }) => {
        // The test is known once executeTest has returned.
        await Promise.resolve();
        running = { url, interactions: params.interactions, endTest, test };
        started({ url });
        return ended;
      });
      test.catch(failed);
    });
  } catch (error) {
    throw refusal(error);
  }
}

export async function finishMock(params: Params<'mock.finish'>): Promise<Reply<'mock.finish'>> {
  if (!running) throw new Error('No mock server is running.');
  const { url, interactions, endTest, test } = running;
  running = undefined;
  await untilRecorded(url, interactions, params.requestsSent);
  const written = watchForPact(params.pactDir);
  endTest();
  try {
    await test;
    return { ok: true, pactFile: written() };
  } catch (error) {
    const text = messageOf(error);
    if (!text.startsWith(MISMATCH)) throw refusal(error);
    return { ok: false, mismatches: [{ kind: 'other', text }], pactFile: written() };
  }
}
