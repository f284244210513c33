// The Verifier, with state handlers and message providers that pass each call on to the runner.
import type { ServerResponse } from 'node:http';
import { stripVTControlCharacters } from 'node:util';
import { Unsupported, type Mismatch, type Params, type Reply } from '../../support/host/kit';
import type { MessageProvider } from './api';
import { isEmpty } from './details';
import { messageOf, pactJs } from './library';

interface CoreMismatch {
  type: string;
  mismatch?: string;
  path?: string;
  key?: string;
}

interface Results {
  output: string[];
  errors: { mismatch: { message?: string; mismatches?: CoreMismatch[] } }[];
}

// The library's own limit would turn a stalled machine into a verdict. The runner has a time limit.
const REQUEST_TIMEOUT_MS = 3_600_000;

const KINDS: Record<string, Mismatch['kind']> = {
  StatusMismatch: 'status',
  HeaderMismatch: 'header',
  BodyTypeMismatch: 'content-type',
  BodyMismatch: 'body',
  MetadataMismatch: 'metadata',
};

async function post(url: string, body: object): Promise<Response> {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`Status ${response.status}: ${await response.text()}`);
  return response;
}

function stateHandlers(url: string, { interactions, options }: Params<'verify'>): object {
  const call = (state: string, action: string) => async (params: unknown) =>
    (await post(url, { state, params, action })).json();
  // An interaction without a state is announced under the empty name.
  const names = ['', ...interactions.flatMap(({ states }) => states.map(({ name }) => name))];
  return Object.fromEntries(
    names.map((name) => [
      name,
      { setup: call(name, 'setup'), teardown: options.teardown ? call(name, 'teardown') : undefined },
    ]),
  );
}

function messageProviders(url: string, { interactions }: Params<'verify'>, onUntyped: () => void): object {
  const provide: MessageProvider = async (asked) => {
    const { description, providerStates, request } = asked;
    const response = await post(url, { description, providerStates, request });
    const contents = Buffer.from(await response.arrayBuffer());
    const encoded = response.headers.get('Pact-Message-Metadata');
    const metadata = encoded ? (JSON.parse(Buffer.from(encoded, 'base64').toString()) as object) : {};
    // The library sends the contents as they are only when the metadata names their type.
    const contentType = response.headers.get('Content-Type') ?? undefined;
    if (!contentType && contents.length > 0) onUntyped();
    const message = contentType ? contents : undefined;
    return pactJs.providerWithMetadata(() => message, { contentType, ...metadata })(asked);
  };
  const messages = interactions.filter(({ type }) => type !== 'http');
  return Object.fromEntries(messages.map(({ description }) => [description, provide]));
}

/** The verifier gives its results as JSON, in its value or its error. Any other error is prose. */
function explain(text: string): { mismatches: Mismatch[]; output: string } {
  if (!text.startsWith('{')) return { mismatches: [], output: text };
  const { errors, output } = JSON.parse(text) as Results;
  const mismatches = errors.flatMap(
    ({ mismatch }): Mismatch[] =>
      mismatch.mismatches?.map((each) => ({
        kind: KINDS[each.type] ?? 'other',
        location: each.path ?? each.key,
        text: each.mismatch ?? JSON.stringify(each),
      })) ?? [{ kind: 'other', text: mismatch.message ?? '' }],
  );
  return { mismatches, output: stripVTControlCharacters(output.join('\n')) };
}

/**
 * When the library's proxy cannot reach the provider, it throws outside any promise. A test framework
 * catches that and fails the test, and so does this. The proxy then never answers, so the failed test hangs
 * up on the native verifier, which would wait until its time is up. Node cannot exit while that runs.
 */
async function run(
  settings: Record<string, unknown>,
): Promise<{ ok: boolean; text: string; thrown: string[] }> {
  const thrown: string[] = [];
  let answer: ServerResponse | undefined;
  const requestFilter = (_: unknown, response: ServerResponse, next: () => void): void => {
    answer = response;
    next();
  };
  const note = (error: Error): void => {
    thrown.push(`Uncaught: ${error.message}`);
    answer?.destroy();
  };
  const endNow = (): void => void process.kill(process.pid, 'SIGKILL');
  process.on('uncaughtException', note).on('exit', endNow);
  try {
    const verifier = new pactJs.Verifier({ ...settings, requestFilter });
    return { ok: true, text: await verifier.verifyProvider(), thrown };
  } catch (error) {
    return { ok: false, text: messageOf(error), thrown };
  } finally {
    process.off('uncaughtException', note).off('exit', endNow);
  }
}

export async function verify(params: Params<'verify'>): Promise<Reply<'verify'>> {
  const { broker, stateUrl, messageUrl, options } = params;
  const untyped = { seen: false };
  const settings = Object.entries({
    provider: params.provider,
    providerBaseUrl: params.providerUrl,
    pactUrls: broker ? undefined : params.pactFiles,
    pactBrokerUrl: broker?.url,
    consumerVersionSelectors: broker && [{ latest: true }],
    pactBrokerUsername: broker?.username,
    pactBrokerPassword: broker?.password,
    pactBrokerToken: broker?.token,
    providerVersion: broker?.publishVersion,
    publishVerificationResult: broker?.publishVersion === undefined ? undefined : true,
    stateHandlers: stateUrl && stateHandlers(stateUrl, params),
    messageProviders: messageUrl && messageProviders(messageUrl, params, () => (untyped.seen = true)),
    customProviderHeaders: isEmpty(options.headers) ? undefined : options.headers,
    timeout: REQUEST_TIMEOUT_MS,
    logLevel: 'error',
  }).filter(([, value]) => value !== undefined);
  const { ok, text, thrown } = await run(Object.fromEntries(settings));
  if (untyped.seen)
    throw new Unsupported('A message provider of pact-js cannot give contents without a type');
  const { mismatches, output } = explain(text);
  return { ok: ok && thrown.length === 0, mismatches, output: [...thrown, output].join('\n') };
}
