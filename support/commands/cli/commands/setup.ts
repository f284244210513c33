import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('setup')
    .description('install an implementation under the data home; run does so by itself on first use')
    .argument('[driver]', "NAME[@VERSION], or a driver's folder (default: the configured driver)")
    .option(
      '--driver-option <key=value>',
      'an option of the driver, such as an unreleased build to try; repeatable',
      (option: string, earlier?: string[]) => [...(earlier ?? []), option],
    )
    .option('--config <file>', 'the only configuration file to read')
    .action(async (driver: string | undefined, flags: { driverOption?: string[]; config?: string }) => {
      const { setup } = await import('../../setup');
      await setup({ ...flags, driver });
    });
}
