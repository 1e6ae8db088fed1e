import fs from 'node:fs';
import path from 'node:path';

export const CONFIG_NAME = 'packlint.json';

/** The absolute path of the nearest file of this name in `start` or above it. */
export function findUpwards(name: string, start: string): string | undefined {
  for (let folder = path.resolve(start); ; folder = path.dirname(folder)) {
    const file = path.join(folder, name);
    if (fs.existsSync(file)) return file;
    if (folder === path.dirname(folder)) return undefined;
  }
}

/** The absolute path of the nearest packlint.json in `start` or above it. */
export function findConfig(start = '.'): string | undefined {
  return findUpwards(CONFIG_NAME, start);
}
