// The process behind the library's `run`: it takes one request from its parent, sends one reply, and ends.
import { inspect } from 'node:util';
import { InputError } from '../../base/errors';
import { suggestion } from '../../base/text/nearest';
import { printable } from '../../base/text/printable';
import { excerpt } from '../../base/text/wording';
import { writeFiles } from '../publish';
import { runSuite } from '../run';
import { requireWorkingFolder } from '../settings/context';
import { KEYS, camelCase } from '../settings/layer';
import { type Flags, type Settings, loadSettings } from '../settings/settings';

export interface Request {
  flags: Flags;
  /** Whether the caller reads what this process prints. */
  logged: boolean;
}

/** `report` is JSON text. */
export type Reply = { report: string } | { refusal: string } | { bug: string };

const STREAMS = [process.stdout, process.stderr];

/** Exiting ends the drivers. It also ends a timer or a socket that the user's steps left open. */
const exit = (): never => process.exit();

function settingsOf({ flags, logged }: Request): Settings {
  const known = [...KEYS.map(camelCase), 'config'];
  const unknown = Object.keys(flags).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new InputError(`run() has no setting "${excerpt(unknown)}".${suggestion(unknown, known)}`);
  }
  requireWorkingFolder();
  const settings = loadSettings(flags);
  if (settings.driverAttach && !logged) {
    throw new InputError(
      'driverAttach has an address to tell you. Give run() a log: run(settings, { log }).',
    );
  }
  return settings;
}

/** A refusal of a value starts with its flag, which the caller may know only in camel case. */
function withSettingName(message: string): string {
  return message.replace(/^--(\w+-[\w-]+)/, (flag, key: string) => `${camelCase(key)} (${flag})`);
}

async function replyTo(request: Request): Promise<Reply> {
  try {
    const settings = settingsOf(request);
    const publication = await runSuite(settings);
    await writeFiles(publication, settings.out);
    for (const note of publication.notes) settings.log(note);
    return { report: JSON.stringify(publication.report) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: printable(withSettingName(error.message)) };
    return { bug: `This is a bug in pact-conformance: ${inspect(error)}` };
  }
}

async function serve(request: Request): Promise<void> {
  const reply = await replyTo(request);
  for (const stream of STREAMS) await new Promise((flushed) => stream.write('', flushed));
  process.send?.(reply, exit);
}

// The caller may be gone.
for (const stream of STREAMS) stream.on('error', () => undefined);
process.once('disconnect', exit).once('message', (request: Request) => void serve(request));
