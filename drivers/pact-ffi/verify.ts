// The http-provider and message-provider roles.
import type { Params, Reply } from '../../support/host/kit';
import { verifierMismatches, type VerifierResults } from '../rust-core/mismatches';
import { call, callInBackground, callOrRefuse, has, useAndFree, read, type Pointer } from './library';

// The default of 5 s would fail a verification on a slow machine. The runner's --timeout applies instead.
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
  callOrRefuse('verifier_set_verification_options', verifier, 0, REQUEST_TIMEOUT_MS);
  callOrRefuse('verifier_set_coloured_output', verifier, 0);
  if (has('verifier_set_follow_redirects')) call('verifier_set_follow_redirects', verifier, 0);
  for (const [name, value] of Object.entries(headers))
    call('verifier_add_custom_header', verifier, name, value);
}

function addSources(verifier: Pointer | null, { pactFiles, broker }: Params<'verify'>): void {
  for (const file of pactFiles) call('verifier_add_file_source', verifier, file);
  if (!broker) return;
  const { url, username = null, password = null, token = null, publishVersion } = broker;
  call('verifier_broker_source', verifier, url, username, password, token);
  if (publishVersion)
    callOrRefuse('verifier_set_publish_options', verifier, publishVersion, null, null, 0, null);
}

export async function verify(params: Params<'verify'>): Promise<Reply<'verify'>> {
  const verifier = call('verifier_new_for_application', 'pact-conformance', '1');
  try {
    setProvider(verifier, params);
    setOptions(verifier, params.options);
    addSources(verifier, params);
    const code = await callInBackground('verifier_execute', verifier);
    const results = JSON.parse(
      useAndFree(call('verifier_json', verifier), 'string_delete', read.text),
    ) as VerifierResults;
    return {
      ok: code === 0,
      mismatches: verifierMismatches(results),
      output: results.output.join('\n'),
    };
  } finally {
    call('verifier_shutdown', verifier);
  }
}
