/** JSON that loads in two releases, and does something else in the later one. */

import { defineFact } from '../../core/fact.js';
import { ifReadable } from '../../load/sources/faults.js';
import { textOrNothing } from '../../load/text.js';
import { historyOfKind } from '../../schemas/data-migrations.js';
import { describeNote, migrate, type Note } from '../../schemas/vocabulary/migration.js';
import { changedMeaning, oldestReader, spansFamilies } from '../../semantics/meanings.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import { openTree } from '../../syntax/tree/document.js';

/** By kind, the words without which a file cannot hold such a change. */
const SIGNS: Readonly<Record<string, readonly string[]>> = {
  loot_table: ['enchant_', 'exploration_map', 'set_attributes'],
  item_modifier: ['enchant_', 'exploration_map', 'set_attributes'],
  recipe: ['blasting"', 'smoking"'],
  dimension_type: ['bed_works'],
  'worldgen/feature': ['alter_ground'],
  'worldgen/placed_feature': ['minecraft:flower_', 'fire"'],
};

const MAY_HAVE_CHANGED = defineFact<true>('file that may have changed its meaning');

export function noteSigns(): Record<string, (file: FileContext) => void> {
  const check = (file: FileContext): void => {
    if (!file.rejected && SIGNS[file.resource.kind.name]?.some((word) => file.text.includes(word)))
      file.emit(MAY_HAVE_CHANGED, true);
  };
  return Object.fromEntries(Object.keys(SIGNS).map((kind) => [kind, check]));
}

export function reportChangedMeanings(context: StackContext): void {
  for (const { resource } of context.facts(MAY_HAVE_CHANGED)) {
    const { pack, kind, file, id } = resource;
    const [from, to] = [oldestReader(resource, context.target), context.targetOf(pack).release.version];
    if (!pack.linted || from === undefined || !spansFamilies(from, to)) continue;
    const history = historyOfKind(kind.name);
    if (!history) continue;
    const notes: Note[] = [];
    const defines = (registry: string, other: string): boolean => context.stack.winner(registry, other) !== undefined;
    const root = ifReadable(() => openTree(textOrNothing(file), 'json'))?.root;
    if (root) migrate(history, root, { from, to, notes, defines, only: 'meanings' }, { owner: id });
    for (const note of notes) {
      context.report({
        rule: changedMeaning,
        file,
        at: note.at === undefined ? undefined : { start: note.at, end: note.at + 1 },
        message: describeNote(note),
        effect: `the ${kind.noun} does something else than in the older releases that the pack is for`,
        help: note.todo ?? '`packlint upgrade --diff` shows what keeps its meaning',
      });
    }
  }
}
