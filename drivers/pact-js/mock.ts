// The http-consumer role. pact-js stops its mock when the callback of executeTest ends, so that callback
// stays pending from mock.start to mock.finish.
import { messageOf } from '../../support/base/errors';
import type { HttpInteraction, Params, Reply } from '../../support/host/kit';
import { untilRecorded } from '../rust-core/recording';
import { httpPact } from './http-pact';
import { pactCore, pactJs, refusal } from './library';
import { watchForPact } from './pact-file';

const MISMATCH = 'Test failed for the following reasons';

interface Running {
  url: string;
  interactions: HttpInteraction[];
  endTest: (error?: Error) => void;
  test: Promise<unknown>;
}

// The DSL cannot tell which requests the mock has recorded. pact-core can, through any pact, given the port.
// This pact is used only for that, and is never written.
const { SPECIFICATION_VERSION_V3 } = pactJs.SpecificationVersion;
const observer = pactCore.makeConsumerPact('observer', 'observer', SPECIFICATION_VERSION_V3, 'error');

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
        // `test` is assigned only after executeTest has returned.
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
  await untilRecorded(
    () => observer.mockServerMismatches(Number(new URL(url).port)),
    interactions,
    params.requestsSent,
  );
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
