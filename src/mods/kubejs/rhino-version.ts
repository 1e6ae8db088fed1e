import { perFile, readText, type SourceFile, type StackContext } from '../../plugin-api.js';
import { KUBEJS_7 } from './eras.js';
import { scriptsOf } from './modpack-scripts.js';

/** The newest Rhino whose language is known. The next one has gained syntax, at least `{a}`. */
const NEWEST_KNOWN = [2101, 2, 7];
const LISTS_OF_MODS = ['pakku-lock.json', 'minecraftinstance.json', 'modrinth.index.json', 'mods/rhino.pw.toml'];
/** A modpack in which this many scripts do not compile would not work, so its Rhino must have what they use. */
const MANY_SCRIPTS = 3;

/** `perhaps-newer`: nothing says which Rhino it is, and the release has newer ones than is known here. */
export type Rhino = 'known' | 'perhaps-newer' | 'newer';

const versionIn = perFile((file) => /\brhino-(?:[a-z]+-)?(\d{4}\.\d+\.\d+)/.exec(readText(file) ?? '')?.[1]);

function statedVersion({ workspace }: StackContext): string | undefined {
  const mods = workspace.installations.flatMap(({ jars }) =>
    jars.flatMap(({ metadata }) => metadata.flatMap((each) => each.mods)),
  );
  const lists: SourceFile[] = [...workspace.projectFolders, ...workspace.gameFolders].flatMap((root) =>
    LISTS_OF_MODS.flatMap((path) => (root.hasFile(path) ? root.file(path) : [])),
  );
  return mods.find(({ id }) => id === 'rhino')?.version ?? lists.map(versionIn).find(Boolean);
}

export function rhinoOf(context: StackContext): Rhino {
  if (!context.target.has(KUBEJS_7)) return 'known';
  const numbers = statedVersion(context)
    ?.match(/^\d+\.\d+\.\d+/)?.[0]
    .split('.');
  if (numbers) {
    const difference = NEWEST_KNOWN.map((known, index) => Number(numbers[index]) - known).find(Boolean) ?? 0;
    return difference > 0 ? 'newer' : 'known';
  }
  const modern = scriptsOf(context).live.filter(({ script }) => script.fault?.kind === 'lacking');
  return modern.length >= MANY_SCRIPTS ? 'newer' : 'perhaps-newer';
}
