import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('matrix')
    .description('show implementations or releases side by side, and where they disagree')
    .argument('<report.json...>', 'a report for each column')
    .requiredOption('--out <dir>', 'where to write index.html and summary.md')
    .action(async (paths: string[], options: { out: string }) => {
      const { matrix } = await import('../../matrix');
      matrix(paths, options.out);
    });
}
