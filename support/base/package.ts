import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** True in a checkout, where the TypeScript sources run directly; false in the compiled `dist/`. */
export const RUNS_FROM_SOURCE = __filename.endsWith('.ts');

/** The folder that holds package.json, features/, fixtures/ and drivers/. */
export const PACKAGE_ROOT = join(__dirname, RUNS_FROM_SOURCE ? '../..' : '../../..');

export const SUITE_VERSION = (
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }
).version;
