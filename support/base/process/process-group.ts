import { once } from 'node:events';
import spawn from 'cross-spawn';
import { messageOf } from '../errors';
import { killAtExit } from './cleanup';
import { killGroup } from './leftovers';
import type { OutputTail } from './output-tail';

/** How long to wait for output after the exit. A daemon that left the group may hold the pipes open for ever. */
const LAST_OUTPUT_MS = 500;

export interface Program {
  command: string;
  args: string[];
  /** The whole environment. */
  env: NodeJS.ProcessEnv;
}

export interface Exit {
  ok: boolean;
  /** False if the program could not be started. */
  ran: boolean;
  /** For a message, as "exited with code 3". */
  how: string;
}

export interface ProcessGroup {
  /** Resolves when the process has exited, its descendants are killed, and its output is read. */
  ended: Promise<Exit>;
  kill(): void;
}

function notStarted(command: string, error: unknown): Exit {
  const causes: Record<string, string> = { ENOENT: 'was not found', EACCES: 'is not executable' };
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? `failed: ${messageOf(error)}`;
  return { ok: false, ran: false, how: `could not be run: ${command} ${cause}` };
}

function exited(code: number | null, signal: string | null): Exit {
  return { ok: code === 0, ran: true, how: signal ? `was killed by ${signal}` : `exited with code ${code}` };
}

/** Starts a program without a shell, in a process group of its own, which is killed when this process ends. */
export function startGroup({ command, args, env }: Program, cwd: string, output: OutputTail): ProcessGroup {
  let running: number | undefined;
  const kill = (): void => {
    if (running !== undefined) killGroup(running);
  };

  async function run(): Promise<Exit> {
    const detached = process.platform !== 'win32';
    const child = spawn(command, args, { cwd, env, detached, stdio: ['ignore', 'pipe', 'pipe'] });
    const pipes = [child.stdout, child.stderr];
    for (const pipe of pipes) pipe?.on('data', (chunk: Buffer) => output.add(chunk));
    running = child.pid;
    const forget = running === undefined ? undefined : killAtExit(running);
    const closed = new Promise((resolve) => child.once('close', resolve));
    try {
      return exited(...((await once(child, 'exit')) as [number | null, string | null]));
    } finally {
      if (detached) kill();
      running = undefined;
      forget?.();
      const timer = setTimeout(() => pipes.forEach((pipe) => pipe?.destroy()), LAST_OUTPUT_MS);
      await closed;
      clearTimeout(timer);
    }
  }

  return { ended: run().catch((error: unknown) => notStarted(command, error)), kill };
}
