import { slipsBetween } from '../../core/near-miss.js';
import { quote, withArticle } from '../../core/words.js';
import type { Kind } from '../../game/kinds.js';
import { parentOf } from '../../load/paths.js';
import { ifReadable } from '../../load/sources/faults.js';
import { type Misfiling, moveFix, type StrayPath } from './misfiling.js';
import { wrongExtension } from './rules.js';

/** What editors and Windows add behind the real ending. */
const ADDED_ENDING = /(?:\.txt|\.rtf|[. ]+)$/i;
/** Other formats of the same thing, which the game does not read. A build may convert them. */
const OTHER_FORMATS: Readonly<Record<string, readonly string[]>> = {
  '.json': ['.json5', '.jsonc', '.lang'],
  '.png': ['.jpg', '.jpeg', '.webp'],
  '.ogg': ['.mp3', '.wav'],
  '.nbt': ['.schem', '.schematic', '.litematic', '.mcstructure'],
};

interface Guess {
  /** What the file was meant to be called. */
  readonly proper: string;
  readonly certainty: 'certain' | 'likely' | 'possible';
  readonly help?: string;
}

function guessFromName(name: string, { extension }: Kind): Guess | undefined {
  const trimmed = name.replace(ADDED_ENDING, '');
  if (trimmed.toLowerCase().endsWith(extension)) {
    return { proper: trimmed.slice(0, -extension.length) + extension, certainty: 'certain' };
  }
  const dot = name.lastIndexOf('.');
  if (dot < 0) return undefined;
  const [proper, ending] = [name.slice(0, dot) + extension, name.slice(dot).toLowerCase()];
  if (OTHER_FORMATS[extension]?.includes(ending))
    return { proper, certainty: 'possible', help: `convert it to ${extension}` };
  const slips = extension.length > '.json'.length ? 2 : extension.length === '.json'.length ? 1 : 0;
  const isSlip = slipsBetween(ending, extension) <= slips || (ending === '.mcmeta' && extension === '.png.mcmeta');
  return isSlip || (ending === '.function' && extension === '.mcfunction')
    ? { proper, certainty: 'likely' }
    : undefined;
}

/** A file with no ending, or with `.txt`, may as well be a note, so its content has to show what it is. */
function guessFromContent({ name, stray }: StrayPath, { extension }: Kind): Guess | undefined {
  if (!/^[^.]+(?:\.txt|\.json|\.mcfunction)?$/.test(name)) return undefined;
  const text = (ifReadable(() => stray.file.text()) ?? '').trimStart();
  const proper = name.replace(/\.\w+$/, '') + extension;
  // Beside files with the right ending, `.txt` is how people switch one off.
  const siblings = name.endsWith('.txt') ? stray.pack.source.entries(parentOf(stray.path)) : [];
  const certainty = siblings.some((sibling) => sibling.name.endsWith(extension)) ? 'possible' : 'likely';
  if (extension === '.json') return /^\{\s*"/.test(text) ? { proper, certainty } : undefined;
  if (extension !== '.mcfunction') return undefined;
  if (/^\{\s*"(?:values|replace)"/.test(text)) {
    return { proper, certainty: 'likely', help: 'a function tag belongs in the tags folder of its namespace' };
  }
  const hasCommands = /^(?:execute|function|give|say|scoreboard|summon|tellraw) /m.test(text);
  return hasCommands ? { proper, certainty } : undefined;
}

/** For a file in a folder that `kinds` read. Notes and sources of other tools lie there too, and are let be. */
export function wrongEnding(path: StrayPath, kinds: readonly Kind[]): Misfiling | undefined {
  const { stray, name } = path;
  const { source } = stray.pack;
  const folder = stray.path.slice(0, -name.length);
  for (const kind of kinds) {
    const guess = guessFromName(name, kind) ?? (path.side === 'data' ? guessFromContent(path, kind) : undefined);
    if (!guess) continue;
    if (source.hasFile(folder + guess.proper)) return undefined;
    // With no language file that the game reads, the pack translates nothing.
    const isOnlyLanguage =
      name.endsWith('.lang') && !source.entries(parentOf(stray.path)).some((other) => other.name.endsWith('.json'));
    const finding = {
      rule: wrongExtension,
      severity: guess.certainty === 'possible' && !isOnlyLanguage ? ('info' as const) : undefined,
      message: `${quote(name)} does not end in ${kind.extension}, so it is not ${withArticle(kind.noun)}`,
      effect: 'the game passes over this file without a word',
      help: guess.help ?? `rename it to ${guess.proper}`,
      fix: guess.certainty === 'certain' ? moveFix(source, stray.path, folder + guess.proper) : undefined,
    };
    return { subject: stray.path, finding: () => finding };
  }
  return undefined;
}
