import type { Command } from 'commander';
import type { Flags } from '../../settings/settings';
import { configFlag } from '../flags';

export function register(program: Command): void {
  configFlag(program.command('lint [dir]').description('check features and fixtures, without a driver'))
    .option('--features <dir>', 'the same as giving the folder')
    .action(async (folder: string | undefined, flags: Flags) => {
      (await import('../../lint')).lint({ ...flags, features: folder ?? flags.features });
    });
}
