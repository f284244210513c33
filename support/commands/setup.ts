import { driverChoice, loadSettings, type Flags } from './settings/settings';
import { InputError } from '../base/errors';
import { suggestion } from '../base/text/nearest';
import { printable } from '../base/text/printable';
import { installDriver, type Installed } from '../host/install/install';

function account({ label, manifest, place, kept }: Installed): string {
  if (kept) return `${label} is installed in ${place.home}`;
  if (manifest.install.length === 0) return `${label} has nothing to install.`;
  return `${label} installs. An unreleased build is not kept: each run installs it afresh.`;
}

export async function setup(flags: Flags): Promise<void> {
  const choice = driverChoice(loadSettings(flags));
  if (choice.command !== undefined || choice.attach) {
    throw new InputError(
      'The configured driver has no manifest to install from. Name one: setup NAME[@VERSION].',
    );
  }
  const installed = await installDriver(choice);
  // No driver is started here, so none can complain of a misspelt build option.
  const buildOption = installed.manifest['build-option'];
  for (const option of Object.keys(choice.options).filter((name) => name !== buildOption)) {
    const hint = suggestion(option, buildOption ? [buildOption] : []);
    console.error(printable(`warning: the option "${option}" has no effect on the install.${hint}`));
  }
  console.log(printable(account(installed)));
}
