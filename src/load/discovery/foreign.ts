import type { SourceFile } from '../../core/finding.js';
import { valueAt } from '../../core/value.js';
import { readLooseJson } from '../metadata/read.js';
import type { Source } from '../source.js';
import { ifReadable } from '../sources/faults.js';

export const OTHER_ARCHIVE = /\.(?:rar|7z|tar|tar\.(?:gz|xz|bz2|zst)|tgz)$/i;
const BEDROCK_ARCHIVE = /\.mc(?:pack|addon|world|template)$/i;
const JAVA_ONLY = 'and packlint checks only Java Edition';
/** The first bytes of each, in hexadecimal. */
const SIGNATURES = { RAR: '526172211a07', '7z': '377abcaf271c', gzip: '1f8b08', xz: 'fd377a585a00' };

/** Bedrock's level.dat starts with its version and the length of the rest, where Java's is gzipped. */
function isBedrockWorld(folder: Source): boolean {
  const data = folder.hasFile('level.dat') ? ifReadable(() => folder.file('level.dat').bytes()) : undefined;
  if (!data || data.length < 9 || data[0] === 0x1f) return false;
  return data.readUInt32LE(4) === data.length - 8 || (folder.hasFolder('db') && folder.hasFile('levelname.txt'));
}

/** What a folder is instead of anything of the game's, to follow its name. */
export function foreignFolder(folder: Source): string | undefined {
  if (isBedrockWorld(folder)) return `is a Bedrock Edition world, ${JAVA_ONLY}`;
  const manifest = folder.hasFile('pack.mcmeta') ? undefined : readLooseJson(folder, 'manifest.json');
  return valueAt(manifest, 'header', 'uuid') === undefined ? undefined : `is a Bedrock Edition pack, ${JAVA_ONLY}`;
}

export function isOtherArchive(name: string): boolean {
  return OTHER_ARCHIVE.test(name) || BEDROCK_ARCHIVE.test(name);
}

/** What a file is, if it is an archive of a format that the game does not read, whatever it is called. */
export function foreignArchive(file: SourceFile): string | undefined {
  if (BEDROCK_ARCHIVE.test(file.path)) return `is for Bedrock Edition, ${JAVA_ONLY}`;
  const start = ifReadable(() => file.head(6))?.toString('hex') ?? '';
  const signed = /\.(?:nbt|dat|dat_old)$/.test(file.path)
    ? undefined
    : Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature))?.[0];
  const format = signed ?? OTHER_ARCHIVE.exec(file.path)?.[0];
  return format && `is a ${format} archive, and the game reads only zips; unpack it, and lint the folder`;
}
