import { loadChecks } from '../sources/features/compile';
import type { Check } from '../check/check';
import { groundUrl } from '../check/ground';
import { expectedOf } from '../judge/judge';
import { loadSettings, type Flags } from './settings/settings';
import { InputError } from '../base/errors';
import { pactText } from '../pact/file/text';
import { isProviderRole } from '../pact/spec';
import type { Script } from '../check/script/script';
import { receivedParts } from '../check/script/received';
import { suggestion } from '../base/text/nearest';
import { printable } from '../base/text/printable';
import { showTransfer, transferOf } from '../pact/transfer';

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
  return sections
    .flatMap(([heading, text]) => (text ? [`${heading}\n${text.replace(/^(?=.)/gm, '  ')}`] : []))
    .join('\n\n');
}

export async function show(id: string, flags: Flags): Promise<void> {
  const checks = await loadChecks(loadSettings(flags));
  const check = checks.find((each) => each.id === id);
  if (!check)
    throw new InputError(
      `No check has the id ${id}.${suggestion(
        id,
        checks.map((each) => each.id),
      )}`,
    );
  console.log(printable(describe(check)));
}
