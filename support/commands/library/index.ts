// The package's `pact-conformance` export. The run takes a process of its own, because it installs signal handlers
// and an HTTP dispatcher, loads the user's steps, and must not see the caller's fake timers or intercepted sockets.
/// <reference types="node" preserve="true" />
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { InputError } from '../../base/errors';
import { PACKAGE_ROOT } from '../../base/package';
import { OutputTail } from '../../base/process/output-tail';
import { ownScriptArguments } from '../../base/process/own-script';
import type { GatedReport } from '../../results/report';
import type { Flags } from '../settings/settings';
import { requirePlainSettings } from './plain-settings';
import type { Reply, Request } from './run-process';

export type { CheckResult } from '../../check/result';
export type { Flags as RunSettings } from '../settings/settings';
export type { GatedReport as Report } from '../../results/report';

export interface RunOptions {
  /** Gets each line of warnings, install progress and traces, and whatever the user's steps print. */
  log?: (line: string) => void;
}

const RUN_PROCESS = join(PACKAGE_ROOT, 'support/commands/library/run-process.ts');

/** Settles only when the process has ended, so that nothing of the run is left. */
function replyTo(request: Request, log: RunOptions['log']): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, ownScriptArguments(RUN_PROCESS), {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
    });
    const output = new OutputTail();
    let settle: (() => void) | undefined;
    const pass = (line: string): void => {
      try {
        log?.(line);
      } catch (error) {
        log = undefined;
        settle = () => reject(error);
        child.kill();
      }
    };
    for (const input of [child.stdout, child.stderr].flatMap((pipe) => pipe ?? [])) {
      input.on('data', (chunk: Buffer) => output.add(chunk));
      createInterface({ input }).on('line', pass);
    }
    child.on('error', reject).once('message', (reply: Reply) => (settle ??= () => resolve(reply)));
    child.on('close', (code, signal) => {
      const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
      if (settle) settle();
      else
        reject(new Error(`The run's process ${how} before it had a result.\n${output.lastLines(20)}`.trim()));
    });
    // A process that ends before it has read this is reported by 'close'.
    child.send(request, () => undefined);
  });
}

/**
 * Does what the `run` command does, and resolves to the data of report.json, also when the gate is broken. It
 * prints nothing and never ends the process. Where the command would exit with 2, it rejects.
 */
export async function run(settings: Flags = {}, options: RunOptions = {}): Promise<GatedReport> {
  requirePlainSettings(settings);
  const log: unknown = options?.log;
  if (log !== undefined && typeof log !== 'function') throw new InputError('run(): log must be a function.');
  const reply = await replyTo({ flags: { ...settings }, logged: log !== undefined }, options?.log);
  if ('report' in reply) return JSON.parse(reply.report) as GatedReport;
  throw 'refusal' in reply ? new InputError(reply.refusal) : new Error(reply.bug);
}
