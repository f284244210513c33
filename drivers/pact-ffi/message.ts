// Adds a message interaction to a pact handle.
import { isDeepStrictEqual } from 'node:util';
import { Unsupported, type Body, type Message, type MessageInteraction } from '../../support/host/kit';
import { callOrRefuse } from './library';
import { addBytes, addRules, newInteraction, REQUEST, RESPONSE, type Part } from './pact';

/** One metadata value, list of rules or generator: the smallest unit that a call can set. */
type Setting = Partial<Pick<Message, 'metadata' | 'rules' | 'generators'>>;

function settingsOf(message: Message): Setting[] {
  const each = (byName: object = {}): object[] =>
    Object.entries(byName).map(([name, one]) => ({ [name]: one }));
  const byCategory = (field: 'rules' | 'generators'): Setting[] =>
    (['body', 'metadata'] as const).flatMap((category) =>
      each(message[field][category]).map((one) => ({ [field]: { [category]: one } })),
    );
  const metadata = each(message.metadata).map((one) => ({ metadata: one }) as Setting);
  return [...metadata, ...byCategory('rules'), ...byCategory('generators')];
}

function apply(handle: number, part: Part, setting: Setting): void {
  for (const [key, value] of Object.entries(setting.metadata ?? {})) {
    const json = JSON.stringify(value, (name, inner: unknown) => {
      if (!name.startsWith('pact:')) return inner;
      throw new Unsupported(`libpact_ffi reads the key ${name} in a metadata value as matcher markup.`);
    });
    callOrRefuse('with_metadata', handle, key, json, part);
  }
  addRules(handle, part, setting);
}

function addContents(handle: number, part: Part, { contentType, base64 }: Body): void {
  // For contents without a type, pass an invalid one. The library copies it to the metadata, so remove it there.
  addBytes(handle, part, contentType ?? 'none', base64);
  if (contentType === null) callOrRefuse('with_metadata', handle, 'contentType', null, part);
}

function addRequest(handle: number, message: Message): void {
  if (message.body) addContents(handle, REQUEST, message.body);
  for (const setting of settingsOf(message)) apply(handle, REQUEST, setting);
}

/** The library applies a setting to all responses added so far, so each is set with the last response that has it. */
function addResponse(handle: number, response: Message, next: Message | undefined): void {
  if (!response.body) throw new Unsupported('libpact_ffi adds a response only by its contents.');
  const own = settingsOf(response);
  const later = next ? settingsOf(next) : [];
  const lacking = (settings: Setting[]) => (one: Setting) =>
    !settings.some((other) => isDeepStrictEqual(one, other));
  if (later.some(lacking(own)) || (next?.body?.contentType === null && response.body.contentType !== null)) {
    throw new Unsupported(
      "libpact_ffi gives a response's metadata, rules and generators to the earlier ones too.",
    );
  }
  addContents(handle, RESPONSE, response.body);
  for (const setting of own.filter(lacking(later))) apply(handle, RESPONSE, setting);
}

export function addMessage(pact: number, interaction: MessageInteraction): void {
  const handle = newInteraction(pact, interaction);
  if (interaction.type === 'async-message') return addRequest(handle, interaction.message);
  addRequest(handle, interaction.request);
  interaction.responses.forEach((response, index, all) => addResponse(handle, response, all[index + 1]));
}
