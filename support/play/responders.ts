// The provider that a verifier talks to: its HTTP interface, its state callback and its messages.
import { z } from 'zod';
import type { Observation } from '../check/observation';
import { answerTo } from '../check/script/received';
import { interactionsOf, type Script } from '../check/script/script';
import type { HttpInteraction } from '../pact/interaction';
import { httpTransfer, transferOf, type Transfer, routeOf } from '../pact/transfer';
import type { Responder } from './endpoint';

const stateCallSchema = z.object({
  state: z.string().nullish(),
  params: z.unknown().optional(),
  action: z.enum(['setup', 'teardown']).default('setup'),
});

const messageCallSchema = z.object({
  description: z.string(),
  providerStates: z.unknown().optional(),
  request: z
    .object({
      contents: z
        .object({
          content: z.unknown().optional(),
          contentType: z.string().nullish(),
          encoded: z.unknown().optional(),
        })
        .nullish(),
      metadata: z.record(z.string(), z.unknown()).nullish(),
    })
    .nullish(),
});

function read<Schema extends z.ZodType>(schema: Schema, { bytes }: Transfer): z.output<Schema> | undefined {
  try {
    return schema.parse(JSON.parse(bytes.toString()));
  } catch {
    return undefined;
  }
}

function jsonResponse(status: number, value: unknown): Transfer {
  return {
    ...httpTransfer([['Content-Type', 'application/json']], Buffer.from(JSON.stringify(value))),
    status,
  };
}

/** Finds a request's interaction. If there is only one, any path matches, since a generator may change the path. */
function routed(interactions: HttpInteraction[], request: Transfer): HttpInteraction | undefined {
  if (interactions.length === 1) return interactions[0];
  return interactions.find((each) => routeOf(transferOf(each.request)) === routeOf(request));
}

export function httpResponder(script: Script, seen: Observation): Responder {
  const interactions = interactionsOf(script).filter((each) => each.type === 'http');
  return (request) => {
    seen.produced.push(request);
    const interaction = routed(interactions, request);
    if (!interaction) return jsonResponse(404, { error: 'No interaction has this method and path.' });
    seen.calls.push({ kind: 'request', name: interaction.description });
    const answer = answerTo(script, interaction);
    return answer && !script.provider.down ? transferOf(answer) : undefined;
  };
}

export function stateResponder({ states }: Script, seen: Observation): Responder {
  return (request) => {
    const call = read(stateCallSchema, request);
    if (!call) return jsonResponse(400, { error: 'Send JSON with "state", "params" and "action".' });
    // Some verifiers also call for an interaction that has no state, with an empty name.
    if (!call.state) return jsonResponse(200, {});
    seen.calls.push({ kind: call.action, name: call.state, params: call.params ?? {} });
    // Not 500: the Rust verifier takes that for a brief outage, and retries for two minutes.
    if (call.action === states.failsOn) return jsonResponse(400, { error: `The ${call.action} failed.` });
    return jsonResponse(200, call.action === 'setup' ? states.values : {});
  };
}

/** The request of a synchronous message arrives as a V4 pact file would hold it. */
function requestTransfer(request: NonNullable<z.output<typeof messageCallSchema>['request']>): Transfer {
  const { content = '', contentType = null, encoded } = request.contents ?? {};
  const encoding = String(encoded).toLowerCase() === 'base64' || encoded === true ? 'base64' : 'utf8';
  const bytes =
    typeof content === 'string' ? Buffer.from(content, encoding) : Buffer.from(JSON.stringify(content));
  return { headers: [], metadata: request.metadata ?? {}, contentType, bytes };
}

export function messageResponse({ metadata, contentType, bytes }: Transfer): Transfer {
  const all = JSON.stringify({ ...(contentType && { contentType }), ...metadata });
  const headers: [string, string][] = [['Pact-Message-Metadata', Buffer.from(all).toString('base64')]];
  if (contentType) headers.push(['Content-Type', contentType]);
  return { ...httpTransfer(headers, bytes), status: 200 };
}

export function messageResponder(script: Script, seen: Observation): Responder {
  const messages = interactionsOf(script).filter((each) => each.type !== 'http');
  return (request) => {
    const call = read(messageCallSchema, request);
    if (!call) return jsonResponse(400, { error: 'Send JSON with a "description".' });
    seen.calls.push({ kind: 'request', name: call.description, states: call.providerStates });
    if (call.request) seen.produced.push(requestTransfer(call.request));
    if (script.provider.down) return undefined;
    const interaction = messages.find(({ description }) => description === call.description);
    const answer = interaction && answerTo(script, interaction);
    return answer ? messageResponse(transferOf(answer)) : jsonResponse(404, { error: 'No such message.' });
  };
}
