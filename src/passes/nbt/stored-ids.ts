/** Strings in a storage or a macro's arguments that look like the game's ids, and are a slip away from one. */
import { getOrMake, groupBy } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { nearest, suggesting } from '../../core/near-miss.js';
import { quote } from '../../core/words.js';
import { suspiciousId } from '../../schemas/vocabulary/rules.js';
import type { CommandVisitor } from '../../semantics/commands/visitor.js';
import { isJudged } from '../../semantics/judged.js';
import type { StackContext } from '../../semantics/pass.js';

const STORED_ID = defineFact<{ readonly id: Id; readonly at: Span }>('stored id');

/** A value, and not a key. Short names lie too close to each other. */
const VANILLA_STRING = /(?<=["'])minecraft:[a-z_.]{6,}(?=["'](?! *:))/g;
const COMMON_REGISTRIES = ['item', 'block', 'entity_type', 'mob_effect'];
const OTHER_REGISTRIES = ['enchantment', 'attribute', 'potion', 'particle_type', 'sound_event', 'worldgen/biome'];
/** Ids that are stored too, though nothing is ever suggested from them. */
const FURTHER_REGISTRIES = ['data_component_type', 'block_entity_type', 'fluid', 'custom_stat', 'villager_profession'];

export const storedIdsVisitor: CommandVisitor = {
  command({ clauses, text, fault }, line): void {
    const last = fault ? undefined : clauses.at(-1);
    const data = last?.args.at(-1);
    if (data?.type !== 'data' || (last?.args[0]?.registry !== 'storage' && last?.words !== 'function')) return;
    if (!text.includes('minecraft:', data.start)) return;
    for (const { 0: id, index } of text.slice(data.start, data.end).matchAll(VANILLA_STRING)) {
      const start = data.start + index;
      if (COMMON_REGISTRIES.every((registry) => line.ids.status(registry, id) === 'absent'))
        line.emit(STORED_ID, { id, at: line.place({ start, end: start + id.length }) });
    }
  },
};

function idsByLength({ target }: StackContext): ReadonlyMap<number, readonly Id[]> {
  const all = [...COMMON_REGISTRIES, ...OTHER_REGISTRIES].flatMap((registry) => [
    ...(target.data.list(registry)?.ids ?? []),
  ]);
  return groupBy(all, ({ length }) => length);
}

function meantBy(id: Id, context: StackContext): Id | undefined {
  const { target, stack, kinds } = context;
  const isIn = (registry: string): boolean =>
    target.data.list(registry)?.ids.has(id) === true || stack.ofKind(registry).has(id);
  if (OTHER_REGISTRIES.some(isIn) || FURTHER_REGISTRIES.some(isIn)) return undefined;
  // One slip leaves the start or the end as it was.
  const [start, end] = [id.slice(0, 'minecraft:'.length + 2), id.slice(-2)];
  const alike = [-1, 0, 1].flatMap((more) => context.derive(idsByLength).get(id.length + more) ?? []);
  const meant = nearest(
    id,
    alike.filter((other) => other.startsWith(start) || other.endsWith(end)),
    1,
  );
  // A plural is a name of the author's own for a group.
  if (!meant || id === `${meant}s` || meant === `${id}s`) return undefined;
  return kinds.some(({ name, side }) => side === 'data' && isIn(name)) ? undefined : meant;
}

export function reportStoredIds(context: StackContext): void {
  const guesses = new Map<Id, Id | undefined>();
  for (const { value, resource } of context.facts(STORED_ID)) {
    if (!resource.pack.linted || !isJudged(resource, context)) continue;
    const advice = suggesting(getOrMake(guesses, value.id, (id) => meantBy(id, context)));
    if (!advice) continue;
    context.report({
      rule: suspiciousId,
      message: `${quote(value.id)} is no id of the game`,
      effect: 'the string is kept as it is, and fails wherever it is used as an id',
      ...advice,
      file: resource.file,
      at: value.at,
    });
  }
}
