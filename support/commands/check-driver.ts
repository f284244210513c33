import { join } from 'node:path';
import { InputError } from '../base/errors';
import { suggestion } from '../base/text/nearest';
import { printable } from '../base/text/printable';
import { sectionsText } from '../base/text/wording';
import type { Check } from '../check/check';
import type { CheckResult } from '../check/result';
import { prepareDriver } from '../host/launch';
import { CAPABILITIES } from '../host/protocol/constants';
import type { Hello } from '../host/protocol/operations';
import { lacking, runCheck } from '../judge/run-check';
import { SPECS, type Role } from '../pact/spec';
import { withPools } from '../play/pool';
import type { Worker } from '../play/worker';
import { OWN_FEATURES } from '../sources/features/folders';
import type { Settings } from './settings/settings';
import { loadChecks } from './sources';

const FEATURE = join(OWN_FEATURES, 'v1', 'first-contract.feature');

const say = (mark: 'ok' | 'note' | 'skipped' | 'WRONG', text: string): void =>
  console.log(printable(`${mark.padEnd(8)} ${text}`));

function helloFault({ capabilities }: Hello): string | undefined {
  const known = Object.keys(CAPABILITIES);
  const unknown = capabilities.find((name) => !known.includes(name));
  return unknown && `hello declares "${unknown}", which is no capability.${suggestion(unknown, known)}`;
}

function describe({ id, expected, got, sent, output }: CheckResult): string {
  const sections = {
    'Check:': id,
    'Expected:': expected,
    'Got:': got,
    'Traffic:': sent,
    'Driver output:': output,
  };
  return sectionsText(Object.entries(sections)).join('\n');
}

const caseOf = ({ role, spec, script }: Check): string =>
  `${role} on ${spec}: a case that must be ${script.verdict}`;

/** What is wrong with the first of these checks that does not pass. */
async function firstFault(checks: Check[], worker: Worker, timeoutMs: number): Promise<string | undefined> {
  for (const check of checks) {
    if (lacking(check, worker.driver.hello)) continue;
    const result = await runCheck(check, worker, timeoutMs);
    if (result.outcome !== 'passed') return `${caseOf(check)}\n\n${describe(result)}`;
  }
  return undefined;
}

/** A role passes if it works on any one version. A failure on another may be the library's, and is left to `run`. */
async function roleFault(
  role: Role,
  checks: Check[],
  worker: Worker,
  timeoutMs: number,
): Promise<string | undefined> {
  const { hello } = worker.driver;
  const faults: string[] = [];
  for (const spec of SPECS.toReversed().filter((each) => hello.specs.includes(each))) {
    const cases = checks.filter((check) => check.role === role && check.spec === spec);
    cases.sort((a, b) => caseOf(a).localeCompare(caseOf(b)));
    if (!cases.length) continue;
    const fault = await firstFault(cases, worker, timeoutMs);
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

/** Plays an accepted and a rejected case in each declared role, and stops at the first thing that is wrong. */
export async function checkDriver(settings: Settings): Promise<number> {
  const checks = await loadChecks({ features: FEATURE });
  return withPools([await prepareDriver(settings)], 1, async ([pool]) => {
    const worker = pool?.workers[0] as Worker;
    const { hello } = worker.driver;
    if (!hello.roles.length || !hello.specs.length) {
      throw new InputError('The driver supports nothing: its hello must declare a role and a spec version.');
    }
    say(
      'ok',
      `handshake with ${hello.name} ${hello.version} (${hello.engine}), for ${hello.specs.join(', ')}`,
    );
    let fault = helloFault(hello);
    for (const role of hello.roles) fault ??= await roleFault(role, checks, worker, settings.timeoutMs);
    if (fault) say('WRONG', fault);
    return fault ? 1 : 0;
  });
}
