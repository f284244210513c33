// A pact file of any version, as far as faults need to find their way in it.
import { readFileSync, writeFileSync } from 'node:fs';
import { headerLines, httpTransfer } from '../../../../support/pact/transfer';
import type { Example } from '../fault';
import { isObject, jsonText, readJson, type Json } from './json';
import { matchersOf } from './rules';

export interface FileInteraction extends Json {
  request?: Json;
  response?: Json | Json[];
  providerStates?: Json[];
  comments?: Json;
}

export interface PactFile extends Json {
  interactions?: FileInteraction[];
  messages?: FileInteraction[];
}

export function readPact(file: string): PactFile | undefined {
  const pact = readJson(readFileSync(file));
  return isObject(pact) ? pact : undefined;
}

/** A file that is no JSON object is left as it is. */
export function editPact(file: string, edit: (pact: PactFile) => void): void {
  const pact = readPact(file);
  if (!pact) return;
  edit(pact);
  writeFileSync(file, jsonText(pact));
}

/** The file's own list. */
export function interactionsIn(pact: PactFile = {}): FileInteraction[] {
  const list = pact.interactions ?? pact.messages;
  return Array.isArray(list) && list.every(isObject) ? list : [];
}

/** The request and the responses, or the message itself. */
export function partsIn(interaction: FileInteraction): Json[] {
  return interaction.request
    ? [interaction.request, interaction.response].flat().filter(isObject)
    : [interaction];
}

function bytesIn(body: unknown, isV4: boolean): Buffer {
  const { content, encoded } = isV4 && isObject(body) ? body : { content: body, encoded: false };
  if (typeof content !== 'string') return Buffer.from(jsonText(content));
  return Buffer.from(content, encoded === 'base64' ? 'base64' : 'utf8');
}

/** What the provider is to answer. */
export function exampleIn(interaction: FileInteraction): Example {
  const part = [interaction.response ?? interaction].flat()[0] ?? {};
  const bytes = bytesIn('body' in part ? part.body : part.contents, 'type' in interaction);
  const headers = Object.entries(part.headers ?? {}).map(([name, value]) => [name, [value].flat()]);
  const { contentType, ...metadata } = (part.metadata ?? part.metaData ?? {}) as Json;
  return {
    ...httpTransfer(headerLines(Object.fromEntries(headers)), bytes),
    ...('status' in part ? { status: Number(part.status) } : { metadata, contentType: String(contentType) }),
    matchers: matchersOf(part.matchingRules),
  };
}
