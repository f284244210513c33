import type { Command } from 'commander';
import type { ConclusionOptions } from '../../conclude';

export function register(program: Command): void {
  program
    .command('merge')
    .description('join the reports of the shards of one run, and judge the whole')
    .argument('<report.json...>', 'the report of every shard')
    .requiredOption('--out <dir>', 'where to write report.json and the other reports')
    .option('--baseline <file>', "judge on this baseline, in place of the shards' own")
    .option('--update-baseline', 'make the baseline true of the whole run', false)
    .action(async (paths: string[], options: ConclusionOptions) => {
      const { merge } = await import('../../merge');
      process.exitCode = await merge(paths, options);
    });
}
