/** Commands that every release takes, and that do something else in a later one. */
import { defineFact } from '../../../core/fact.js';
import type { Span } from '../../../core/finding.js';
import { showPattern } from '../../../core/holes.js';
import { isVanilla } from '../../../core/id.js';
import { HOLE } from '../../../core/value.js';
import { EATING_NEEDS_CONSUMABLE } from '../../../game/behaviour/commands.js';
import { parseCommand } from '../../../game/commands/parse.js';
import { moveCommand, withChanges } from '../../../schemas/commands/command.js';
import { describeNote, type Note } from '../../../schemas/vocabulary/migration.js';
import { ignoredValue } from '../../../schemas/vocabulary/rules.js';
import type { CommandVisitor, LineContext } from '../../../semantics/commands/visitor.js';
import { changedMeaning, oldestReader, spansFamilies } from '../../../semantics/meanings.js';
import type { StackContext } from '../../../semantics/pass.js';
import type { Clause, Command } from '../../../syntax/commands/command.js';
import type { ItemInput } from '../../../syntax/commands/values.js';

const CONSUMABLE =
  /^minecraft:(?:\w*(?:apple|beef|carrot|chicken|cod|mutton|porkchop|potato|rabbit|salmon|_stew|_berries)|beetroot(?:_soup)?|bread|chorus_fruit|cookie|dried_kelp|(?:honey|ominous)_bottle|melon_slice|milk_bucket|potion|pufferfish|pumpkin_pie|rotten_flesh|spider_eye|tropical_fish)$/;
const CHANGED_COMMAND = /^(?:time query|weather|worldborder)/;
const LONGEST_SHOWN = 120;

/** A command of one of the few kinds that have changed their meaning. The stack knows what its pack was written for. */
const MAY_HAVE_CHANGED = defineFact<{ readonly text: string; readonly at: Span }>('command that may have changed');

function mayHaveChanged({ words, args }: Clause): boolean {
  const first = args[0];
  if (words === 'summon') return first?.type === 'id' && /^minecraft:(?:area_effect_cloud|tnt)$/.test(first.value.id);
  return CHANGED_COMMAND.test(words);
}

function checkFood({ id, components }: ItemInput, line: LineContext): void {
  const food = components.find((component) => component.id.id === 'minecraft:food' && !component.negated);
  if (!food || !id || !isVanilla(id.id) || id.id.includes(HOLE) || CONSUMABLE.test(id.id)) return;
  if (components.some((other) => other.id.id === 'minecraft:consumable' || other.id.id.includes(HOLE))) return;
  if (!line.target.has(EATING_NEEDS_CONSUMABLE)) return;
  line.report({
    rule: ignoredValue,
    at: { start: food.id.start, end: food.id.end },
    message: `${id.id} has food, but is not consumable`,
    effect: 'the item cannot be eaten',
    help: 'add consumable={}, which eating needs since 1.21.2',
  });
}

export const meaningsVisitor: CommandVisitor = {
  command({ clauses, text, isWhole }: Command, line: LineContext): void {
    const clause = clauses.at(-1);
    if (!clause || !isWhole) return;
    for (const argument of clause.args) {
      if (argument.type === 'item' && argument.parser === 'item_stack') checkFood(argument.value, line);
    }
    if (mayHaveChanged(clause)) {
      line.emit(MAY_HAVE_CHANGED, { text: text.slice(clause.start), at: line.place(clause) });
    }
  },
};

export function reportChangedMeanings(context: StackContext): void {
  for (const { value, resource } of context.facts(MAY_HAVE_CHANGED)) {
    const { text, at } = value;
    const target = context.targetOf(resource.pack);
    const [from, to] = [oldestReader(resource, target), target.release.version];
    if (from === undefined || !spansFamilies(from, to) || text.includes(HOLE)) continue;
    const notes: Note[] = [];
    const source = { text, spanOf: (span: Span): Span => span };
    const changes = moveCommand(parseCommand(text, target), source, { from, to, notes, only: 'meanings' });
    const [note] = notes;
    if (!note || !changes.length) continue;
    const modern = showPattern(withChanges(text, changes));
    context.report({
      rule: changedMeaning,
      file: resource.file,
      at,
      message: describeNote(note),
      effect: 'the command does something else than in the older releases that the pack is for',
      help:
        modern.length > LONGEST_SHOWN
          ? 'give the values that it should have'
          : `for what it did, write ${modern}; an overlay lets one pack have both`,
    });
  }
}
