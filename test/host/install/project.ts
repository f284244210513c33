import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../support/base/process/scratch';

export const MANIFEST = `name = "young"
default-version = "1.0.0"
install = [["{node}", "{driver}/install.js"]]
install-inputs = ["src/**/*.c"]
build-option = "build"
start = ["{node}", "{driver}/driver.js", "{version}"]
[env]
LIBRARY = "{home}/lib"
`;

/** A user's project, with a driver's folder in it. */
export function project(manifest: string | Buffer = MANIFEST) {
  const root = scratchFolder('project');
  const driver = join(root, 'my [drivér] @home');
  mkdirSync(join(driver, 'src'), { recursive: true });
  writeFileSync(join(driver, 'driver.toml'), manifest);
  copyFileSync(join(__dirname, 'install-script.js'), join(driver, 'install.js'));
  return {
    root,
    driver,
    dataHome: join(root, 'data'),
    installs: join(root, 'installs'),
    hold: join(root, 'hold'),
  };
}
