import { join, relative } from 'node:path';
import { PACKAGE_ROOT, RUNS_FROM_SOURCE } from '../package';

/** The arguments with which Node runs one of our TypeScript files: the source in a checkout, else its build. */
export function ownScriptArguments(source: string): string[] {
  if (RUNS_FROM_SOURCE) return ['--require', join(PACKAGE_ROOT, 'scripts', 'register.js'), source];
  return [join(PACKAGE_ROOT, 'dist', relative(PACKAGE_ROOT, source)).replace(/\.ts$/, '.js')];
}
