import type { Id } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { textOrNothing } from '../../load/text.js';
import { REFERENCE } from '../../schemas/vocabulary/index.js';
import { functionsNamedIn } from '../../semantics/commands/mentions.js';
import { STRUCTURE_TEXT } from '../../semantics/facts.js';
import { findCallees } from '../../semantics/functions/callees.js';
import { CALLS } from '../../semantics/functions/calls.js';
import type { StackContext } from '../../semantics/pass.js';
import { TAG_PART } from '../../semantics/tags/parts.js';
import { unusedFunction } from './rules.js';
import { NAMED_FUNCTIONS } from './visitor.js';

/** The kinds whose text may hold a command, in a click event or a dialog's action. */
const KINDS_WITH_COMMANDS = ['dialog', 'item_modifier', 'loot_table'];

/** What each function calls or names. An id that a macro builds leads on to all that it can become. */
function linksOf(context: StackContext): Map<Id, readonly Id[]> {
  const callees = context.derive(findCallees);
  const links = new Map<Id, readonly Id[]>();
  for (const { value: calls, resource } of context.facts(CALLS)) {
    const ids = calls.filter(({ id, isTag }) => !isTag || id.includes(HOLE)).map(({ id }) => id);
    links.set(resource.id, ids);
    for (const id of ids) if (id.includes(HOLE)) links.set(id, callees.matching({ id, isTag: false }));
  }
  for (const { value, resource } of context.facts(NAMED_FUNCTIONS))
    links.set(resource.id, [...(links.get(resource.id) ?? []), ...value]);
  return links;
}

/** The functions that tags, other data and structures name. */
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
  const functions = context.stack.ofKind('function');
  if (!functions.size) return;
  const links = linksOf(context);
  const reached = new Set(namedByData(context));
  for (const [id, files] of functions) if (!files[0]?.pack.linted) reached.add(id);
  for (const id of reached) for (const next of links.get(id) ?? []) reached.add(next);
  const named = new Set<Id>();
  for (const [id, ids] of links) if (!reached.has(id)) for (const next of ids) if (next !== id) named.add(next);
  for (const [id, files] of functions) {
    const file = reached.has(id) ? undefined : files.at(-1)?.file;
    if (!file) continue;
    context.report({
      rule: unusedFunction,
      message: named.has(id) ? `only functions that nothing reaches call ${id}` : `nothing here calls ${id}`,
      effect: 'it runs only if it is called from outside',
      file,
    });
  }
}
