import { join, relative } from 'node:path';
import { PACKAGE_ROOT, RUNS_FROM_SOURCE } from '../package';

/** Node's arguments for a TypeScript file of this package, named by its path in a checkout. */
export function ownScriptArguments(source: string): string[] {
  if (RUNS_FROM_SOURCE) return ['--require', join(PACKAGE_ROOT, 'scripts', 'register.js'), source];
  return [join(PACKAGE_ROOT, 'dist', relative(PACKAGE_ROOT, source)).replace(/\.ts$/, '.js')];
}
