import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { quoted } from '../../base/text/quoted';
import { currentInteraction, requireRole } from '../../check/script/contract';
import { parseObjectCell } from '../../check/script/part';
import { expectEach, type Script } from '../../check/script/script';
import type { Row } from '../../check/script/step';
import { checkColumns } from '../../check/script/table';

/** A state with no parameters may leave them out. */
const statesSchema = z.array(
  z.object({
    name: z.string(),
    params: z
      .record(z.string(), z.unknown())
      .nullish()
      .transform((params) => params ?? {}),
  }),
);

/** Expects the verifier to request the current message with exactly these provider states, in order. */
export function expectMessageStates(script: Script, rows: Row[]): void {
  requireRole(script, 'message-provider');
  const { description } = currentInteraction(script);
  const expected = rows.map((row) => {
    checkColumns(row, ['name', 'params'], 'a state');
    return { name: row.name ?? '', params: parseObjectCell(row.params ?? '', 'Params') };
  });
  expectEach(script, `${quoted(description)} asked for with the states ${quoted(expected)}`, ({ calls }) => {
    const call = calls.find(({ kind, name }) => kind === 'request' && name === description);
    if (call?.kind !== 'request') return 'it was not asked for';
    const states = call.states ?? [];
    return isDeepStrictEqual(statesSchema.safeParse(states).data, expected)
      ? undefined
      : `the states ${quoted(states)}`;
  });
}
