import { InputError } from '../base/errors';
import { suggestion } from '../base/text/nearest';
import { printable } from '../base/text/printable';
import type { DriverChoice } from '../host/driver';
import { installDriver, type Installed } from '../host/install/install';

function describe({ label, manifest, place, kept }: Installed): string {
  if (kept) return `${label} is installed in ${place.home}`;
  if (manifest.install.length === 0) return `${label} has nothing to install.`;
  return `${label} installs. An unreleased build is not kept: each run installs it afresh.`;
}

export async function setup(choice: DriverChoice): Promise<void> {
  if (choice.driverCommand !== undefined || choice.driverAttach) {
    throw new InputError(
      'The configured driver has no manifest to install from. Name one: setup NAME[@VERSION].',
    );
  }
  const installed = await installDriver(choice);
  // No driver is started here, so none can complain of a misspelt build option.
  const buildOption = installed.manifest['build-option'];
  for (const option of Object.keys(choice.driverOptions).filter((name) => name !== buildOption)) {
    const hint = suggestion(option, buildOption ? [buildOption] : []);
    choice.log(`warning: the option "${option}" has no effect on the install.${hint}`);
  }
  console.log(printable(describe(installed)));
}
