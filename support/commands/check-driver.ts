import { join } from 'node:path';
import { loadChecks } from '../sources/features/compile';
import { OWN_FEATURES } from '../sources/features/folders';
import type { Check } from '../check/check';
import type { CheckResult } from '../check/result';
import { driverChoice, loadSettings, type Flags } from './settings/settings';
import { CAPABILITIES } from '../host/protocol/constants';
import { prepareDriver } from '../host/launch';
import type { Hello } from '../host/protocol/operations';
import { InputError } from '../base/errors';
import { SPECS, type Role } from '../pact/spec';
import type { Stage } from '../play/worker';
import { withStages } from '../play/pool';
import { lacking, runCheck } from '../judge/run-check';
import { suggestion } from '../base/text/nearest';
import { printable } from '../base/text/printable';

const FEATURE = join(OWN_FEATURES, 'v1', 'first-contract.feature');

const say = (mark: 'ok' | 'note' | 'skipped' | 'WRONG', text: string): void =>
  console.log(printable(`${mark.padEnd(8)} ${text}`));

function helloFault({ capabilities }: Hello): string | undefined {
  const known = Object.keys(CAPABILITIES);
  const unknown = capabilities.find((name) => !known.includes(name));
  return unknown && `hello declares "${unknown}", which is no capability.${suggestion(unknown, known)}`;
}

function account({ id, expected, got, sent, output }: CheckResult): string {
  const sections = { Check: id, Expected: expected, Got: got, Traffic: sent, 'Driver output': output };
  return Object.entries(sections)
    .flatMap(([heading, text]) => (text ? [`\n${heading}:\n${text.replace(/^(?=.)/gm, '  ')}`] : []))
    .join('');
}

const caseOf = ({ role, spec, script }: Check): string =>
  `${role} on ${spec}: a case that must be ${script.verdict}`;

/** What is wrong with the first of these checks that does not pass. */
async function firstFault(checks: Check[], stage: Stage, timeoutMs: number): Promise<string | undefined> {
  for (const check of checks) {
    if (lacking(check, stage.driver.hello)) continue;
    const result = await runCheck(check, stage, { timeoutMs });
    if (result.outcome !== 'passed') return `${caseOf(check)}\n${account(result)}`;
  }
  return undefined;
}

/** One version that works shows that the driver does. What the implementation gets wrong in another, `run` measures. */
async function roleFault(
  role: Role,
  checks: Check[],
  stage: Stage,
  timeoutMs: number,
): Promise<string | undefined> {
  const { hello } = stage.driver;
  const faults: string[] = [];
  for (const spec of SPECS.toReversed().filter((each) => hello.specs.includes(each))) {
    const cases = checks.filter((check) => check.role === role && check.spec === spec);
    cases.sort((a, b) => caseOf(a).localeCompare(caseOf(b)));
    if (!cases.length) continue;
    const fault = await firstFault(cases, stage, timeoutMs);
    if (fault) {
      faults.push(fault);
      continue;
    }
    for (const earlier of faults)
      say('note', `${earlier.split('\n')[0]} fails or is unsupported; "run" tells why.`);
    for (const check of cases) {
      const missing = lacking(check, hello);
      say(missing ? 'skipped' : 'ok', missing ? `${caseOf(check)}. ${missing}` : caseOf(check));
    }
    return undefined;
  }
  return faults[0] ?? `${role} is declared, but no spec version that has it.`;
}

/** Stops at the first thing that is wrong. */
export async function checkDriver(flags: Flags): Promise<number> {
  const settings = loadSettings(flags);
  const checks = await loadChecks({ features: FEATURE });
  return withStages(await prepareDriver(driverChoice(settings)), 1, async ([stage]) => {
    const { hello } = stage.driver;
    if (!hello.roles.length || !hello.specs.length) {
      throw new InputError('The driver supports nothing: its hello must declare a role and a spec version.');
    }
    say(
      'ok',
      `handshake with ${hello.name} ${hello.version} (${hello.engine}), for ${hello.specs.join(', ')}`,
    );
    let fault = helloFault(hello);
    for (const role of hello.roles) fault ??= await roleFault(role, checks, stage, settings.timeoutMs);
    if (fault) say('WRONG', fault);
    return fault ? 1 : 0;
  });
}
