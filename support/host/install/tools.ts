import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isOnPath(tool: string): boolean {
  const { PATH = '', PATHEXT = '.EXE;.CMD;.BAT;.COM' } = process.env;
  const endings = process.platform === 'win32' ? ['', ...PATHEXT.split(';')] : [''];
  return PATH.split(delimiter).some((folder) =>
    endings.some((ending) => isExecutable(join(folder.replace(/^"(.*)"$/, '$1'), tool + ending))),
  );
}
