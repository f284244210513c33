import type { Command } from 'commander';
import { configFlag, filterFlags, gateFlags, withFlags } from '../flags';
import type { InteropFlags } from '../../interop';

export function register(program: Command): void {
  const command = program
    .command('interop')
    .description("have each driver write the pacts, and each verify every driver's")
    .requiredOption('--drivers <list>', "as A,B: each is [LABEL=]NAME[@VERSION], or a driver's folder")
    .option(
      '--driver-option <driver:key=value>',
      'an option for one of the drivers; repeatable',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--features <dir>', "your own scenarios, in place of the suite's");
  withFlags(command, filterFlags, gateFlags, configFlag)
    .option('--jobs <n>', 'run this many processes of each driver')
    .option('--timeout <seconds>', 'the time allowed to write one pact, or for one check (default: 30)')
    .option('--trace', "print the driver protocol's traffic")
    .action(async (flags: InteropFlags) => {
      process.exitCode = await (await import('../../interop')).interop(flags);
    });
}
