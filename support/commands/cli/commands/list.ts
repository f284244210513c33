import type { Command } from 'commander';
import type { Flags } from '../../settings/settings';
import { configFlag, filterFlags, sourceFlags, withFlags } from '../flags';

export function register(program: Command): void {
  withFlags(program.command('list').description('list the checks'), filterFlags, sourceFlags, configFlag)
    .option('--json', 'as a JSON array')
    .action(async ({ json = false, ...flags }: Flags & { json?: boolean }) => {
      await (await import('../../list')).list(flags, json);
    });
}
