// The http-provider and message-provider roles.
import type { Mismatch, Params, Reply } from '../../support/host/kit';
import { call, callInBackground, demand, has, owning, read, type Pointer } from './library';
import { toMismatch, type NativeMismatch } from './mismatches';

interface Results {
  output: string[];
  errors: { mismatch: { message?: string; mismatches?: NativeMismatch[] } }[];
}

// The library's own 5 s would turn a stalled machine into a verdict. The runner has a time limit.
const REQUEST_TIMEOUT_MS = 3_600_000;

function setProvider(verifier: Pointer | null, params: Params<'verify'>): void {
  const { hostname, port, pathname } = new URL(params.providerUrl);
  const base = pathname.replace(/\/$/, '');
  call('verifier_set_provider_info', verifier, params.provider, 'http', hostname, Number(port), base);
  if (params.messageUrl) {
    const messages = new URL(params.messageUrl);
    call(
      'verifier_add_provider_transport',
      verifier,
      'message',
      Number(messages.port),
      messages.pathname,
      'http',
    );
  }
  if (params.stateUrl) {
    call('verifier_set_provider_state', verifier, params.stateUrl, Number(params.options.teardown), 1);
  }
}

function setOptions(verifier: Pointer | null, { headers }: Params<'verify'>['options']): void {
  demand('verifier_set_verification_options', verifier, 0, REQUEST_TIMEOUT_MS);
  demand('verifier_set_coloured_output', verifier, 0);
  if (has('verifier_set_follow_redirects')) call('verifier_set_follow_redirects', verifier, 0);
  for (const [name, value] of Object.entries(headers))
    call('verifier_add_custom_header', verifier, name, value);
}

function addSources(verifier: Pointer | null, { pactFiles, broker }: Params<'verify'>): void {
  for (const file of pactFiles) call('verifier_add_file_source', verifier, file);
  if (!broker) return;
  const { url, username = null, password = null, token = null, publishVersion } = broker;
  call('verifier_broker_source', verifier, url, username, password, token);
  if (publishVersion) demand('verifier_set_publish_options', verifier, publishVersion, null, null, 0, null);
}

function toMismatches({ mismatch }: Results['errors'][number]): Mismatch[] {
  return mismatch.mismatches?.map(toMismatch) ?? [{ kind: 'other', text: mismatch.message ?? '' }];
}

export async function verify(params: Params<'verify'>): Promise<Reply<'verify'>> {
  const verifier = call('verifier_new_for_application', 'pact-conformance', '1');
  try {
    setProvider(verifier, params);
    setOptions(verifier, params.options);
    addSources(verifier, params);
    const code = await callInBackground('verifier_execute', verifier);
    const results = JSON.parse(
      owning(call('verifier_json', verifier), 'string_delete', read.text),
    ) as Results;
    return {
      ok: code === 0,
      mismatches: results.errors.flatMap(toMismatches),
      output: results.output.join('\n'),
    };
  } finally {
    call('verifier_shutdown', verifier);
  }
}
