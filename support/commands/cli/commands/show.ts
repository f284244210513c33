import type { Command } from 'commander';
import type { Flags } from '../../settings/settings';
import { configFlag, sourceFlags, withFlags } from '../flags';

export function register(program: Command): void {
  const command = program
    .command('show <id>')
    .description('show one check: its scenario, ground, pact and bytes');
  withFlags(command, sourceFlags, configFlag).action(async (id: string, flags: Flags) => {
    await (await import('../../show')).show(id, flags);
  });
}
