import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import { HOLE, stringOf, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { unmatchableNbt } from '../../schemas/nbt/rules.js';
import type { CommandVisitor, LineContext } from '../../semantics/commands/visitor.js';
import type { StackContext } from '../../semantics/pass.js';
import type { Clause, Command } from '../../syntax/commands/command.js';
import { locatorOf } from '../../syntax/data.js';
import type { NbtPath } from '../../syntax/nbt-path.js';

/** Keys that only the game would think of, so a storage that has one holds a copy of entity data. */
const COPIED_KEYS: ReadonlyMap<string, string> = new Map([
  ['active_effects', 'mob_effect'],
  ['Inventory', 'item'],
  ['EnderItems', 'item'],
  ['SelectedItem', 'item'],
]);
const COPIED_KEY = new RegExp([...COPIED_KEYS.keys()].join('|'), 'g');
const EMPTY = /^(?:\[\]|\{\})$/;

/** A filter on such a key of a storage, for an id without its namespace. */
const BARE_ID_TEST = defineFact<{ readonly key: string; readonly id: string; readonly at: Span }>('bare id test');
/** Such a key that a command fills with values of its own. */
const BUILT_KEY = defineFact<string>('built key');

function noteTests(path: NbtPath, text: string, line: LineContext): void {
  for (const [index, node] of path.entries()) {
    const registry = node.type === 'key' ? COPIED_KEYS.get(node.key) : undefined;
    if (node.type !== 'key' || !registry) continue;
    const next = path[index + 1];
    const filter = next?.type === 'elements' ? next.filter : node.filter;
    const id = stringOf(valueAt(filter?.value, 'id'));
    if (!filter || !id || id.includes(':') || id.includes(HOLE)) continue;
    if (line.ids.status(registry, `minecraft:${id}`) !== 'present') continue;
    const at = line.place(locatorOf(filter, text, line.target)({ path: ['id'] }));
    line.emit(BARE_ID_TEST, { key: node.key, id, at });
  }
}

function noteClause({ args, words }: Clause, text: string, line: LineContext): void {
  for (const [index, argument] of args.entries()) {
    if (args[index - 1]?.registry !== 'storage') continue;
    const isWrite = argument.name === 'targetPath' || words === 'data merge storage';
    if (!isWrite && argument.type === 'path') noteTests(argument.value, text, line);
    const literal = isWrite ? args.find(({ type }) => type === 'data' || type === 'hole') : undefined;
    if (!literal || EMPTY.test(text.slice(literal.start, literal.end))) continue;
    for (const [key] of text.slice(argument.start).matchAll(COPIED_KEY)) line.emit(BUILT_KEY, key);
  }
}

export const copiesVisitor: CommandVisitor = {
  command({ clauses, text }: Command, line: LineContext): void {
    if (text.search(COPIED_KEY) >= 0) for (const clause of clauses) noteClause(clause, text, line);
  },
};

/** The game saves ids with their namespace, and a copy in a storage keeps it. */
export function reportTestsOfCopies(context: StackContext): void {
  const built = new Set(context.facts(BUILT_KEY).map(({ value }) => value));
  for (const { value, resource } of context.facts(BARE_ID_TEST)) {
    if (built.has(value.key)) continue;
    context.report({
      rule: unmatchableNbt,
      file: resource.file,
      at: value.at,
      message: `${quote(value.id)} has its namespace in a copy of ${value.key}`,
      effect: 'the filter matches nothing',
      help: `write ${quote(`minecraft:${value.id}`)}`,
    });
  }
}
