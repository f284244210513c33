import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { z } from 'zod';
import { PACKAGE_ROOT } from '../../support/base/package';
import { CAPABILITIES } from '../../support/host/protocol/constants';
import { protocolJsonSchema } from '../../support/host/protocol/json-schema';
import { MISMATCH_KINDS, OPERATIONS } from '../../support/host/protocol/operations';

const file = join(PACKAGE_ROOT, 'schemas', 'driver-protocol.schema.json');
const page = readFileSync(join(PACKAGE_ROOT, 'docs', 'driver-protocol.md'), 'utf8');

test('the published schema is current (UPDATE_SCHEMAS=1 rewrites it)', () => {
  const current = `${JSON.stringify(protocolJsonSchema(), null, 2)}\n`;
  if (process.env.UPDATE_SCHEMAS) writeFileSync(file, current);
  assert.equal(readFileSync(file, 'utf8'), current);
});

test('the published schema accepts the examples of the protocol page, and refuses broken lines', () => {
  const schema = z.fromJSONSchema(JSON.parse(readFileSync(file, 'utf8')));
  const examples = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, text]) => JSON.parse(text!));
  assert.ok(examples.length >= 8);
  for (const example of examples) assert.ok(schema.safeParse(example).success, JSON.stringify(example));
  assert.ok(!schema.safeParse({ jsonrpc: '2.0', id: 1, result: { ok: 'yes' } }).success);
  assert.ok(!schema.safeParse({ jsonrpc: '2.0', id: 1, method: 'verify', params: {} }).success);
});

test('the protocol page names every operation, field, capability and kind of mismatch', () => {
  const fields = Object.values(OPERATIONS).flatMap(({ params, result }) =>
    Object.keys({ ...params.shape, ...result.shape }),
  );
  const words = [...Object.keys({ ...OPERATIONS, ...CAPABILITIES }), ...MISMATCH_KINDS, ...fields];
  assert.deepEqual(
    words.filter((word) => !page.includes(`\`${word}\``) && !page.includes(`\`${word}.`)),
    [],
  );
});
