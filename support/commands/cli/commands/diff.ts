import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('diff')
    .description('show what broke, what was fixed, and what is new or gone; exit 1 if anything broke')
    .argument('<old.json>', 'the earlier report')
    .argument('<new.json>', 'the later report')
    .option('--markdown', 'print Markdown that fits a pull request comment', false)
    .action(async (oldPath: string, newPath: string, options: { markdown: boolean }) => {
      const { diff } = await import('../../diff');
      process.exitCode = diff(oldPath, newPath, options);
    });
}
