import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';

const LONG_AGO = new Date('2000-01-01T00:00:00Z');

function pactsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(folder, name));
}

/** pact-js does not say whether it wrote a pact. The returned function finds one written after this call. */
export function watchForPact(folder: string): () => string | undefined {
  // Two tests may end within one tick of the file system's clock, so earlier files are dated back.
  for (const file of pactsIn(folder)) utimesSync(file, LONG_AGO, LONG_AGO);
  return () => pactsIn(folder).find((file) => statSync(file).mtime > LONG_AGO);
}
