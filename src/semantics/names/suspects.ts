import { addTo } from '../../core/collections.js';
import { type FileFinding, type Site, severityOf } from '../../core/finding.js';
import { keptText } from '../../load/text.js';
import { STRUCTURE_TEXT } from '../facts.js';
import type { StackContext } from '../pass.js';

/** A finding about a name, which stands only if the name occurs nowhere that was not understood. */
export interface Suspect {
  readonly name: string;
  /** How many occurrences are accounted for. */
  readonly known: number;
  /** Counts only the occurrences that follow this text. */
  readonly after?: string | undefined;
  readonly finding: FileFinding;
  /** Further places with the same slip, each of which has to be fixed. */
  readonly others?: readonly Site[] | undefined;
}

/** The kinds of file that can hold NBT or commands. */
const SEARCHED_KINDS =
  /^(?:function|advancement|predicate|loot_table|item_modifier|dialog|enchantment|recipe|trial_spawner|worldgen\/processor_list)$/;
const NAME_CHARACTER = /[\w.+/#$-]/;
/** Beyond this many, they are not slips of the pen. */
const MOST_SUSPECTS = 500;

function* textsOf(context: StackContext): Iterable<string> {
  for (const kind of context.stack.kinds) {
    if (!SEARCHED_KINDS.test(kind.name)) continue;
    for (const files of context.stack.ofKind(kind.name).values()) {
      const winner = files.at(-1);
      if (winner && (winner.pack.linted || winner.pack.type !== 'mod' || kind.name === 'function'))
        yield keptText(winner.file);
    }
  }
  for (const { value } of context.facts(STRUCTURE_TEXT)) yield [...value.entityTags, ...value.commands].join('\n');
}

function isGrave({ finding }: Suspect): boolean {
  return severityOf(finding) !== 'info';
}

function isInComment(text: string, offset: number): boolean {
  const lineStart = text.lastIndexOf('\n', offset) + 1;
  return /^\s*#/.test(text.slice(lineStart, Math.min(offset + 1, lineStart + 80)));
}

/**
 * Reports the suspects that hold. Names also hide in click events, NBT strings, macro arguments and command blocks, so
 * the text of the stack is searched, which costs nothing while there is no suspect.
 */
export function reportSuspects(all: readonly Suspect[], context: StackContext): void {
  const suspects = [...all.filter(isGrave), ...all.filter((suspect) => !isGrave(suspect))].slice(0, MOST_SUSPECTS);
  if (!suspects.length) return;
  const byName = new Map<string, Suspect[]>();
  for (const suspect of suspects) addTo(byName, suspect.name, suspect);
  const names = [...byName.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) =>
      name.replace(/[^\w]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
    );
  const search = new RegExp(`(?:${names.join('|')})(?![\\w+/-])`, 'g');
  const seen = new Map<Suspect, number>();
  for (const text of textsOf(context)) {
    for (let found = search.exec(text); found; found = search.exec(text)) {
      const { 0: name, index } = found;
      // An empty name would be found here for ever.
      if (!name) search.lastIndex++;
      if (NAME_CHARACTER.test(text[index - 1] ?? ' ') || isInComment(text, index)) continue;
      for (const suspect of byName.get(name) ?? []) {
        if (text.endsWith(suspect.after ?? '', index)) seen.set(suspect, (seen.get(suspect) ?? 0) + 1);
      }
    }
  }
  for (const suspect of suspects) {
    if ((seen.get(suspect) ?? 0) > suspect.known) continue;
    context.report(suspect.finding);
    for (const site of suspect.others ?? []) context.report({ ...suspect.finding, ...site });
  }
}
