import type { Command } from 'commander';
import type { Flags } from '../../settings/settings';
import { configFlag, driverFlags, filterFlags, gateFlags, sourceFlags, withFlags } from '../flags';

export function register(program: Command): void {
  const command = program
    .command('run', { isDefault: true })
    .description('run the checks, and report (the default)');
  withFlags(command, driverFlags, filterFlags, sourceFlags, gateFlags, configFlag)
    .option('--jobs <n>', 'run this many drivers at once')
    .option('--shard <i/n>', 'run only the i-th of n parts')
    .action(async (flags: Flags) => {
      process.exitCode = await (await import('../../run')).run(flags);
    });
}
