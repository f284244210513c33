// Runs one verification, with the suite acting as the provider, its state callback and the broker.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quoted } from '../base/text/quoted';
import type { Observation } from '../check/observation';
import { interactionsOf, PROVIDER, type Script } from '../check/script/script';
import type { Params } from '../host/protocol/operations';
import type { Endpoint, Responder } from './endpoint';
import { httpResponder, messageResponder, stateResponder } from './responders';
import type { Worker } from './worker';

function attach(endpoint: Endpoint, respond: Responder, seen: Observation): string {
  endpoint.respond = (request) => {
    const response = respond(request);
    seen.traffic.push(request, ...(response ? [response] : []));
    return response;
  };
  return endpoint.url;
}

type Source = Pick<Params<'verify'>, 'pactFiles' | 'broker'>;

async function offerPacts(script: Script, worker: Worker, folder: string, texts: string[]): Promise<Source> {
  if (!script.broker) {
    const pactFiles = texts.map((text, index) => {
      const file = join(folder, `pact-${index + 1}.json`);
      writeFileSync(file, text);
      return file;
    });
    return { pactFiles };
  }
  const { required, given, publishVersion } = script.broker;
  const broker = await worker.broker();
  const pacts = script.tests.map(({ consumer }, index) => ({ consumer, text: texts[index] ?? '' }));
  broker.load({ provider: PROVIDER, pacts, credentials: required });
  return { pactFiles: [], broker: { url: broker.url, ...given, publishVersion } };
}

/** Some verifiers report success after they silently dropped an interaction. */
function skippedInteraction(script: Script, seen: Observation): string | undefined {
  const called = new Set(seen.calls.filter(({ kind }) => kind === 'request').map(({ name }) => name));
  const missed = interactionsOf(script).find(({ description }) => !called.has(description));
  if (!missed || !script.provider.mustBeCalled) return undefined;
  return `the verification ${seen.ok ? 'passed' : 'failed'} without asking the provider for ${quoted(missed.description)}`;
}

/** Verifies the texts in `seen.pacts`, one for each test of the script. */
export async function playVerifier(
  script: Script,
  worker: Worker,
  signal: AbortSignal,
  seen: Observation,
): Promise<void> {
  const { provider, states, messages } = await worker.endpoints();
  const interactions = interactionsOf(script).map(({ type, description, states }) => ({
    type,
    description,
    states,
  }));
  const stateUrl = attach(states, stateResponder(script, seen), seen);
  const messageUrl = attach(messages, messageResponder(script, seen), seen);
  await worker.inEmptyFolder(async (folder) => {
    const params: Params<'verify'> = {
      spec: seen.spec,
      provider: PROVIDER,
      ...(await offerPacts(script, worker, folder, seen.pacts)),
      providerUrl: attach(provider, httpResponder(script, seen), seen),
      ...(script.states.configured &&
        script.needs.has('provider-states') && { stateUrl: `${stateUrl}/states` }),
      ...(interactions.some(({ type }) => type !== 'http') && { messageUrl: `${messageUrl}/messages` }),
      interactions,
      options: { teardown: script.states.teardown, headers: script.addedHeaders },
    };
    Object.assign(seen, await worker.driver.call('verify', params, signal));
  });
  if (script.broker) seen.published = (await worker.broker()).record().published;
  seen.flaw = skippedInteraction(script, seen);
}
