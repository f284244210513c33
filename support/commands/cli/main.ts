import { type Command, CommanderError } from 'commander';
import { InputError } from '../../base/errors';
import { suggestion } from '../../base/text/nearest';
import { printable } from '../../base/text/printable';
import { requireWorkingFolder } from '../settings/context';
import { createProgram } from './program';

const COULD_NOT_RUN = 2;

/** `run` is the default, so a mistyped command would be taken for an argument of it. */
function refuseUnknownCommand(program: Command, word = '-'): void {
  const names = [...program.commands.map((command) => command.name()), 'help'];
  if (word.startsWith('-') || names.includes(word)) return;
  throw new InputError(`There is no command "${word}".${suggestion(word, names)}`);
}

async function main(): Promise<void> {
  const program = createProgram();
  refuseUnknownCommand(program, process.argv[2]);
  program.hook('preAction', requireWorkingFolder);
  await program.parseAsync();
}

// A reader that closes the pipe early, as `head` does, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`error: cannot write the standard output: ${error.message}.`);
  process.once('exit', () => (process.exitCode = COULD_NOT_RUN));
});
// Progress and warnings that cannot be shown do not change a verdict.
process.stderr.on('error', () => undefined);
// Past a limit on file size, the write fails and says so. With no listener, signal-exit would end the process.
if (process.platform !== 'win32') process.on('SIGXFSZ', () => undefined);

main().catch((error: unknown) => {
  if (error instanceof InputError) console.error(`error: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError)) console.error('This is a bug in pact-conformance:', error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
});
