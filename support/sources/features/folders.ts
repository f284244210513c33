import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../../base/errors';
import { reading, statOf } from '../../base/files/read';
import { PACKAGE_ROOT } from '../../base/package';

export interface Suite {
  own: boolean;
  fixtures: string;
  /** `name` is the path as messages and reports show it. */
  files: { path: string; name: string }[];
}

export const OWN_FEATURES = join(PACKAGE_ROOT, 'features');

const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** Lists the feature files under a folder. It follows symbolic links, so that none is silently left out. */
export function featuresUnder(folder: string, seen = new Set<string>()): string[] {
  return reading(folder, () => {
    const real = realpathSync(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .flatMap((name) => {
        const path = join(folder, name);
        if (isFolder(path)) return featuresUnder(path, seen).map((inner) => join(name, inner));
        return /\.feature$/i.test(name) ? [name] : [];
      })
      .sort();
  });
}

/** `features` is a folder or one file, with fixtures/ inside or beside the folder; by default, the suite's own. */
export function findSuite(features: string = OWN_FEATURES): Suite {
  const path = resolve(features);
  const found = reading(features, () => statSync(path, { throwIfNoEntry: false }));
  if (!found) throw new InputError(`${features}: there is no such folder of features.`);
  const folder = found.isDirectory() ? path : dirname(path);
  const names = found.isDirectory() ? featuresUnder(features) : [basename(path)];
  if (!names.length) throw new InputError(`${features}: this folder holds no .feature file.`);

  const own = `${folder}${sep}`.startsWith(OWN_FEATURES + sep);
  const typed = found.isDirectory() ? features : dirname(features);
  const shownFolder = own ? folder.slice(dirname(OWN_FEATURES).length + 1) : typed;
  const fixtures = own
    ? join(PACKAGE_ROOT, 'fixtures')
    : ([join(folder, 'fixtures'), join(dirname(folder), 'fixtures')].find(isFolder) ??
      join(folder, 'fixtures'));
  const files = names.map((name) => ({
    path: join(folder, name),
    name: join(shownFolder, name).replaceAll(sep, '/'),
  }));
  return { own, fixtures, files };
}
