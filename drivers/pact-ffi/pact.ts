// Creates a pact handle, and sets the fields common to HTTP interactions and messages.
import { join } from 'node:path';
import type { Generators, Interaction, Rules, Spec } from '../../support/host/kit';
import { call, callOrRefuse } from './library';

export const REQUEST = 0;
export const RESPONSE = 1;
export type Part = typeof REQUEST | typeof RESPONSE;

export interface Test {
  spec: Spec;
  consumer: string;
  provider: string;
}

const SPECIFICATIONS: Record<Spec, number> = { v1: 1, 'v1.1': 2, v2: 3, v3: 4, v4: 5 };
const CONSTRUCTORS = {
  http: 'new_interaction',
  'async-message': 'new_message_interaction',
  'sync-message': 'new_sync_message_interaction',
} as const;

/** Fills a new pact handle, which the caller frees unless this throws. */
export function newPact<Result>(test: Test, fill: (pact: number) => Result): Result {
  const pact = call('new_pact', test.consumer, test.provider);
  try {
    callOrRefuse('with_specification', pact, SPECIFICATIONS[test.spec]);
    return fill(pact);
  } catch (error) {
    call('free_pact_handle', pact);
    throw error;
  }
}

export function pactFileOf(test: Test, folder: string): string {
  return join(folder, `${test.consumer}-${test.provider}.json`);
}

function addComment(handle: number, key: string, value: unknown): void {
  if (key === 'text' && Array.isArray(value)) {
    for (const text of value) callOrRefuse('add_text_comment', handle, String(text));
  } else if (key === 'testname' && typeof value === 'string') {
    callOrRefuse('interaction_test_name', handle, value);
  } else {
    callOrRefuse('set_comment', handle, key, JSON.stringify(value));
  }
}

export function newInteraction(pact: number, interaction: Interaction): number {
  // The constructors replace an interaction of the same description, even one with other states.
  const handle = call(CONSTRUCTORS[interaction.type], pact, 'not yet described');
  callOrRefuse('upon_receiving', handle, interaction.description);
  for (const state of interaction.states) {
    callOrRefuse('given_with_params', handle, state.name, JSON.stringify(state.params));
  }
  if (interaction.key !== undefined) callOrRefuse('set_key', handle, interaction.key);
  if (interaction.pending !== undefined) callOrRefuse('set_pending', handle, interaction.pending);
  for (const [key, value] of Object.entries(interaction.comments ?? {})) addComment(handle, key, value);
  return handle;
}

/** The library takes rules and generators in the V3 pact file format, with `body` for a message's contents. */
export function addRules(
  handle: number,
  part: Part,
  { rules, generators }: { rules?: Rules; generators?: Generators },
): void {
  if (Object.keys(rules ?? {}).length > 0) {
    // A status rule goes under `$`, as `response_status_v2` puts it. Otherwise the library writes the key "".
    const matchingRules = { ...rules, status: rules?.status && { $: rules.status } };
    callOrRefuse('with_matching_rules', handle, part, JSON.stringify({ matchingRules }));
  }
  if (Object.keys(generators ?? {}).length > 0) {
    callOrRefuse('with_generators', handle, part, JSON.stringify({ generators }));
  }
}

/** Unlike `with_body`, this reads no matcher markup, and leaves numbers and key order as they are. */
export function addBytes(handle: number, part: Part, contentType: string, base64: string): void {
  const bytes = Buffer.from(base64, 'base64');
  // An empty Buffer may be passed as a null pointer, which stands for a null body.
  callOrRefuse(
    'with_binary_body',
    handle,
    part,
    contentType,
    bytes.length > 0 ? bytes : Buffer.alloc(1),
    bytes.length,
  );
}
