import type { Command } from 'commander';
import type { Flags } from '../../settings/settings';
import { configFlag, driverFlags, withFlags } from '../flags';

export function register(program: Command): void {
  const command = program
    .command('check-driver')
    .description('smoke-test a driver, in each role that it declares');
  withFlags(command, driverFlags, configFlag).action(async (flags: Flags) => {
    process.exitCode = await (await import('../../check-driver')).checkDriver(flags);
  });
}
