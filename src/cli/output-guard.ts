import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { ARCHIVE } from '../load/discovery/search.js';
import { statOf } from '../load/sources/disk-tree.js';
import { PACK_METADATA, SETS_THE_SCENE } from '../policy/changes.js';

const SOURCE_FILE = /\.(?:mcfunction|mcmeta|nbt|zs)$/;

function liesInPack(file: string): boolean {
  const tops = [...file.matchAll(/\/(?=(?:data|assets)\/)/g)].map(({ index }) => file.slice(0, index));
  return tops.some((top) => fs.existsSync(`${top}/pack.mcmeta`));
}

/** `-o packlint.json` and `-o pack.zip` are easy slips, and the report would replace the user's work. */
export function refuseInputAsOutput(output: string, settingsFiles: readonly (string | undefined)[], cwd: string): void {
  const realPathOf = (given: string): string => {
    const file = path.resolve(cwd, given);
    return (statOf(file)?.isFile() ? fs.realpathSync(file) : file).replaceAll(path.sep, '/');
  };
  const file = realPathOf(output);
  const isInput =
    [ARCHIVE, PACK_METADATA, SETS_THE_SCENE, SOURCE_FILE].some((pattern) => pattern.test(file)) ||
    settingsFiles.some((other) => other && realPathOf(other) === file) ||
    liesInPack(file);
  if (isInput)
    throw new UsageError(`--output ${output} names a file that packlint reads; give the report another name.`);
}
