import { InputError } from '../base/errors';
import { suggestion } from '../base/text/nearest';
import { printable } from '../base/text/printable';
import { sectionsText } from '../base/text/wording';
import type { Check } from '../check/check';
import { groundUrl } from '../check/ground';
import { receivedParts } from '../check/script/received';
import type { Script } from '../check/script/script';
import { expectedOf } from '../judge/judge';
import { pactText } from '../pact/file/text';
import { isProviderRole } from '../pact/spec';
import { showTransfer, transferOf } from '../pact/transfer';
import type { Settings } from './settings/settings';
import { loadChecks } from './sources';

function bytesOf(script: Script): string {
  if (script.provider.down) return 'Nothing: it drops each connection.';
  const unknown = [...script.provider.answers].filter(([, answer]) => answer === null);
  return [
    ...receivedParts(script).map((part) => showTransfer(transferOf(part))),
    ...unknown.map(([{ description }]) => `HTTP 404, when it is asked for "${description}"`),
  ].join('\n\n');
}

function describe(check: Check): string {
  const { script } = check;
  const sections: [string, string | undefined][] = [
    [check.id, `${check.title}\n${check.level}, ${check.source}`],
    ['Ground', check.refs.map((ref) => groundUrl(ref) ?? ref).join('\n')],
    ['Scenario', check.steps()],
    ['Not played', check.unplayable],
    ['Capabilities needed', [...script.needs].join(', ')],
    ['Pact', script.tests.map((test) => pactText(test, check.spec).trimEnd()).join('\n')],
    [isProviderRole(script.role) ? 'The provider answers' : 'The mock is sent', bytesOf(script)],
    ['Expected', expectedOf(script)],
  ];
  return sectionsText(sections).join('\n\n');
}

export async function show(id: string, settings: Settings): Promise<void> {
  const checks = await loadChecks(settings);
  const check = checks.find((each) => each.id === id);
  const ids = checks.map((each) => each.id);
  if (!check) throw new InputError(`No check has the id ${id}.${suggestion(id, ids)}`);
  console.log(printable(describe(check)));
}
