import type { Id } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { textOrNothing } from '../../load/text.js';
import { REFERENCE } from '../../schemas/vocabulary/index.js';
import { findCallees } from '../macros/callees.js';
import { CALLS } from '../macros/calls.js';
import type { StackContext } from '../pass.js';
import { STRUCTURE_TEXT } from '../structures/facts.js';
import { TAG_PART } from '../tags/parts.js';
import { functionsNamedIn } from './mentions.js';
import { unusedFunction } from './rules.js';
import { NAMED_FUNCTIONS } from './visitor.js';

/** The kinds whose text may hold a command, in a click event or a dialog's action. */
const KINDS_WITH_COMMANDS = ['dialog', 'item_modifier', 'loot_table'];

function* namedByCommands(context: StackContext): Iterable<Id> {
  const callees = context.derive(findCallees);
  const patterns = new Set<Id>();
  for (const { value: calls, resource } of context.facts(CALLS)) {
    for (const { id, isTag } of calls) {
      if (id.includes(HOLE)) patterns.add(id);
      else if (!isTag && id !== resource.id) yield id;
    }
  }
  for (const id of patterns) yield* callees.matching({ id, isTag: false });
  for (const { value, resource } of context.facts(NAMED_FUNCTIONS)) yield* value.filter((id) => id !== resource.id);
}

function* namedByData(context: StackContext): Iterable<Id> {
  for (const { value } of context.facts(TAG_PART)) yield* value.entries.map(({ id }) => id);
  for (const { value } of context.facts(REFERENCE)) yield value.id;
  for (const { value } of context.facts(STRUCTURE_TEXT)) yield* value.commands.flatMap(functionsNamedIn);
  for (const kind of KINDS_WITH_COMMANDS) {
    for (const files of context.stack.ofKind(kind).values()) {
      for (const { file, pack } of files) if (pack.linted) yield* functionsNamedIn(textOrNothing(file));
    }
  }
}

export function reportUnusedFunctions(context: StackContext): void {
  const unused = new Map(context.stack.ofKind('function'));
  for (const named of [namedByCommands, namedByData])
    if (unused.size) for (const id of named(context)) unused.delete(id);
  for (const [id, files] of unused) {
    const file = files.at(-1)?.file;
    if (file)
      context.report({
        rule: unusedFunction,
        message: `nothing here calls ${id}`,
        effect: 'it runs only if it is called from outside',
        file,
      });
  }
}
