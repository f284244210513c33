// Generates schemas/driver-protocol.schema.json, for drivers in other languages. A test keeps that file current.
import { z } from 'zod';
import {
  bodySchema,
  httpInteractionSchema,
  messageInteractionSchema,
  stateSchema,
} from '../../pact/interaction';
import { PROTOCOL_VERSION } from './constants';
import { connectSchema, errorSchema, notificationSchema } from './messages';
import { OPERATIONS } from './operations';

const { request, response } = httpInteractionSchema.shape;
const jsonrpc = z.literal('2.0');
const id = z.int().describe('A reply repeats the id of its request.');

/** "mock.start" becomes "MockStart": code generators make type names of these. */
const typeName = (operation: string): string =>
  operation.replace(/(?:^|\.)(\w)/g, (_, letter: string) => letter.toUpperCase());

export function protocolJsonSchema(): object {
  const names = z.registry<Record<string, unknown>>();
  const named = <Schema extends z.ZodType>(name: string, schema: Schema): Schema => {
    names.add(schema, { ...z.globalRegistry.get(schema), id: name });
    return schema;
  };
  const shared = {
    Body: bodySchema,
    Rules: request.shape.rules,
    RuleList: request.shape.rules.shape.path.unwrap(),
    Generators: request.shape.generators,
    ProviderState: stateSchema,
    HttpRequest: request,
    HttpResponse: response,
    HttpInteraction: httpInteractionSchema,
    Message: messageInteractionSchema.options[0].shape.message,
    MessageInteraction: messageInteractionSchema,
    Mismatch: OPERATIONS.verify.result.shape.mismatches.unwrap().element,
  };
  for (const [name, schema] of Object.entries(shared)) named(name, schema);

  const lines = Object.entries(OPERATIONS).flatMap(([operation, { params, result }]) => {
    const name = typeName(operation);
    const method = z.literal(operation);
    return [
      named(`${name}Request`, z.object({ jsonrpc, id, method, params: named(`${name}Params`, params) })),
      named(`${name}Reply`, z.object({ jsonrpc, id, result: named(`${name}Result`, result) })),
    ];
  });
  const line = z.union([
    named('Connect', z.object({ jsonrpc, ...connectSchema.shape })),
    ...lines,
    named('Notification', z.object({ jsonrpc, ...notificationSchema.shape })),
    named('ErrorReply', z.object({ jsonrpc, id: id.nullable(), error: errorSchema })),
  ]);

  // With `io: 'input'`, a field with a default is optional, and an object may have unknown fields.
  const { $schema, ...schema } = z.toJSONSchema(line, {
    io: 'input',
    metadata: names,
    override: ({ zodSchema, jsonSchema }) => {
      const description = z.globalRegistry.get(zodSchema)?.description;
      if (description) jsonSchema.description = description;
      delete jsonSchema.id;
    },
  });
  return {
    $schema,
    title: `The pact-conformance driver protocol, version ${PROTOCOL_VERSION}`,
    description: 'One line on the socket, in either direction. See docs/driver-protocol.md.',
    ...schema,
  };
}
