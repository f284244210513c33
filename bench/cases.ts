// Turns checks into plain data ahead of time, so that the bare loop is timed on none of the suite's own work.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from '../support/check/check';
import { answerTo } from '../support/check/script/received';
import { currentTest } from '../support/check/script/script';
import { pactText } from '../support/pact/file/text';
import type { HttpInteraction, Interaction } from '../support/pact/interaction';
import type { Spec } from '../support/pact/spec';
import { transferOf, type Transfer } from '../support/pact/transfer';
import { messageResponse } from '../support/play/responders';

export type BareCase = {
  spec: Spec;
  accepted: boolean;
  /** The request to send, or the answer to give, with its bytes in base64. */
  wire: Omit<Transfer, 'bytes'> & { bytes: string };
} & ({ interactions: HttpInteraction[] } | { pactFile: string; message: boolean });

function bareCase({ spec, script }: Check, pactFile: string): BareCase {
  const test = currentTest(script);
  const interaction = test.interactions[0] as Interaction;
  const part = test.requests[0] ?? answerTo(script, interaction);
  if (!part) throw new Error('An official case always has something to receive.');
  const transfer = 'metadata' in part ? messageResponse(transferOf(part)) : transferOf(part);
  const common = {
    spec,
    accepted: script.verdict === 'accepted',
    wire: { ...transfer, bytes: transfer.bytes.toString('base64') },
  };
  if (script.role === 'http-consumer') return { ...common, interactions: [interaction as HttpInteraction] };
  writeFileSync(pactFile, pactText(test, spec));
  return { ...common, pactFile, message: interaction.type !== 'http' };
}

/** Gives the path of the file that the bare loop reads. */
export function writeBareCases(checks: Check[], folder: string): string {
  mkdirSync(folder, { recursive: true });
  const cases = checks
    .filter(({ unplayable }) => !unplayable)
    .map((check, index) => bareCase(check, join(folder, `${index}.json`)));
  writeFileSync(join(folder, 'cases.json'), JSON.stringify(cases));
  return join(folder, 'cases.json');
}
