/** The arguments of commands that hold data, from their text in one release to their text in a later one. */
import { includes } from '../../core/era.js';
import { parseId } from '../../core/id.js';
import { splitOutside } from '../../syntax/commands/split.js';
import { ITEM_COMPONENTS, JSON_SWALLOWS_A_CHARACTER, PARTICLE_COMPOUNDS, SNBT_TEXT } from '../../syntax/eras.js';
import { type DraftMap, hasVariable, Node, type Syntax } from '../../syntax/tree/node.js';
import { parseComponents, parseTree } from '../../syntax/tree/parse.js';
import { COMPACT, printComponents, printTree, styleOf } from '../../syntax/tree/print.js';
import { COMPONENTS } from '../items/migrations/components.js';
import { ITEM_STACK } from '../items/migrations/stack.js';
import { ITEM_TAG } from '../items/migrations/tag.js';
import { COMPONENT_TESTS, splitTests } from '../items/migrations/tests.js';
import { BLOCK_ENTITY } from '../nbt/migrations/block-entity.js';
import { BLOCK } from '../nbt/migrations/block-state.js';
import { PARTICLE } from '../particle-migrations.js';
import { mayChangeText, TEXT } from '../text/migrations/component.js';
import {
  crosses,
  type Journey,
  mayBeRenamed,
  migrate,
  migration,
  type Subject,
  snbtOf,
  stepsOf,
  subject,
  type Use,
} from '../vocabulary/migration.js';
import { holdsProbe, idOf, isProbe, probe } from '../vocabulary/reshaping.js';

const ID = /^(?:\$\([^)]*\)|[^[{\s\\])*/;
const TEST = /^(\s*!?\s*)([\w.:/-]+)(?:(\s*[=~]\s*)(.*?))?(\s*)$/s;
/** Placing one of these again emptied it until 1.21.5. */
const CONTAINERS =
  /(?:chest|barrel|shulker_box|dispenser|dropper|hopper|furnace|smoker|brewing_stand|crafter|lectern|jukebox|campfire)$/;

export function todo(journey: Journey, release: number, change: string, advice: string): void {
  journey.notes.push({ release, change, at: undefined, todo: advice });
}

/** Changes the SNBT from `start` on, and keeps what surrounds it. */
export function editSnbt(text: string, journey: Journey, edit: (root: Node) => void, start = 0): string {
  const parsed = parseTree(text, snbtOf(journey.from), start);
  if (!parsed) return text;
  edit(parsed.root);
  return text.slice(0, parsed.start) + printTree(parsed.root, snbtOf(journey.to)) + text.slice(parsed.end);
}

/** An id or a #tag through all its renames. */
export function moveId(registry: string, text: string, journey: Journey): string {
  if (!mayBeRenamed(text)) return text;
  return stepsOf(journey).reduce((id, step) => step.newName(registry, id) ?? id, text);
}

export function moveText(text: string, journey: Journey): string {
  const [from, to] = [journey.from, journey.to].map((at): Syntax => (snbtOf(at) === 'snbt' ? 'snbt' : 'json')) as [
    Syntax,
    Syntax,
  ];
  const parsed = parseTree(text, from);
  if (!parsed) return text;
  for (const step of stepsOf(journey)) if (mayChangeText(text, step)) step.visit(TEXT, parsed.root);
  const rest = text.slice(parsed.end);
  const isStray = rest.length === 1 && !hasVariable(rest) && !includes(JSON_SWALLOWS_A_CHARACTER, journey.to);
  const style = from === 'json' ? { ...styleOf(text), isSpread: false } : COMPACT;
  return text.slice(0, parsed.start) + printTree(parsed.root, to, style) + (isStray ? '' : rest);
}

function noteHiddenNbt(text: string, journey: Journey): void {
  if (
    !/\w(?:\$\([^)]*\)|\uffff)$/.test(text) ||
    /[_:/](?:\$\([^)]*\)|\uffff)$/.test(text) ||
    !crosses(journey, ITEM_COMPONENTS)
  )
    return;
  todo(journey, ITEM_COMPONENTS.since, 'item NBT became components', 'if the macro argument is NBT, pass components');
}

export function moveItem(text: string, journey: Journey): string {
  const id = ID.exec(text)?.[0] ?? '';
  const syntax = snbtOf(journey.from);
  const isOld = text[id.length] === '{';
  const parsed = id === text ? undefined : (isOld ? parseTree : parseComponents)(text, syntax, id.length);
  if (!parsed) {
    noteHiddenNbt(text, journey);
    return moveId('item', id, journey) + text.slice(id.length);
  }
  if (parseId(id) === 'minecraft:air') return crosses(journey, ITEM_COMPONENTS) ? id : text;
  const stack = Node.of({ id, [isOld ? 'tag' : 'components']: parsed.root });
  migrate(ITEM_STACK, stack, journey);
  const [tag, components] = [stack.get('tag'), stack.get('components')];
  const data = tag ? printTree(tag, syntax) : components ? printComponents(components, snbtOf(journey.to)) : '';
  return stack.get('id')?.string + data + text.slice(parsed.end);
}

/** `{items, nbt}`, which becomes an item predicate. */
const OLD_ITEM_TEST: Subject = subject(() => ({
  parts(test, step) {
    step.rename('item', test.get('items'));
    const setting = { use: 'test', owner: idOf(test.get('items')) } as const;
    step.visit(ITEM_TAG, test.get('nbt'), setting);
    step.visit(COMPONENTS, test.get('components'), setting);
    step.visit(COMPONENT_TESTS, test.get('predicates'));
  },
  migrations: [
    migration('1.20.5', 'item NBT became components', (test, step) => {
      const tag = test.get('nbt');
      if (tag) test.replace('nbt', { ...splitTests(tag, step, idOf(test.get('items'))) });
    }),
  ],
}));

function printTests(tests: Node | undefined, sign: string, journey: Journey): string[] {
  return (tests?.entries ?? []).map(({ key, node }) => {
    const name = key.replace(/^minecraft:/, '');
    return holdsProbe(node) ? name : name + sign + printTree(node, snbtOf(journey.to));
  });
}

function moveTest(written: string, isAlone: boolean, item: string, journey: Journey): string {
  const [, lead = '', name = '', sign = '', value, tail = ''] = TEST.exec(written) ?? [];
  const node = value === undefined ? probe() : parseTree(value, snbtOf(journey.from))?.root;
  if (!name || !node) return written;
  const tests = Node.of({ [name]: node });
  migrate(sign.includes('~') ? COMPONENT_TESTS : COMPONENTS, tests, journey, { use: 'test', owner: parseId(item) });
  if (tests.size === 1 && tests.has(name)) {
    return lead + name + (value === undefined ? '' : sign + printTree(node, snbtOf(journey.to))) + tail;
  }
  const isExact = tests.size > 0 && tests.children.every((test) => isProbe(test) || !holdsProbe(test));
  const note = journey.notes.at(-1);
  if (isExact && (tests.size === 1 || (isAlone && !lead.includes('!'))))
    return lead + printTests(tests, sign, journey).join(',') + tail;
  if (note) journey.notes.push({ ...note, todo: `rewrite the test of ${name}` });
  return written;
}

export function moveItemTest(text: string, journey: Journey): string {
  const id = ID.exec(text)?.[0] ?? '';
  const rest = text.slice(id.length);
  const tag = rest.startsWith('{') ? parseTree(rest, 'old-snbt') : undefined;
  if (!tag) {
    noteHiddenNbt(text, journey);
    const moveGroup = (group: string): string =>
      splitOutside(group, '|')
        .map((test, _index, all) => moveTest(test, all.length === 1, id, journey))
        .join('|');
    const moveAll = (tests: string): string => splitOutside(tests, ',').map(moveGroup).join(',');
    return moveId('item', id, journey) + rest.replace(/(?<=\[).*(?=\]$)/s, moveAll);
  }
  const test = Node.of({ items: id, nbt: tag.root });
  migrate(OLD_ITEM_TEST, test, journey);
  const tests = [
    ...printTests(test.get('components'), '=', journey),
    ...printTests(test.get('predicates'), '~', journey),
  ];
  const data = test.has('nbt') ? printTree(tag.root, 'old-snbt') : tests.length ? `[${tests.join(',')}]` : '';
  return test.get('items')?.string + data + rest.slice(tag.end);
}

export interface BlockText {
  readonly id: string;
  readonly states: DraftMap | undefined;
  /** Where the NBT starts, or would. */
  readonly end: number;
}

export function splitBlock(text: string): BlockText {
  const id = ID.exec(text)?.[0] ?? '';
  const brackets = /^\[([^\]]*)\]/.exec(text.slice(id.length));
  const states = [...(brackets?.[1] ?? '').matchAll(/([^\s,="']+)["']?\s*=\s*["']?([^\s,"'\\]+)/g)];
  return {
    id,
    states: brackets ? Object.fromEntries(states.map(([, key, value]) => [key, value])) : undefined,
    end: id.length + (brackets?.[0].length ?? 0),
  };
}

function printStates(states: Node | undefined): string {
  return states ? `[${states.entries.map(({ key, node }) => `${key}=${node.string}`).join(',')}]` : '';
}

export function moveBlock(text: string, journey: Journey, use: Use): string {
  const { id, states, end } = splitBlock(text);
  const state = Node.of({ Name: id, Properties: states });
  const before = printStates(state.get('Properties'));
  migrate(BLOCK, state, journey, { use });
  const after = printStates(state.get('Properties'));
  const head = state.get('Name')?.string + (after === before ? text.slice(id.length, end) : after);
  if (text[end] !== '{') return head + text.slice(end);
  const move = (data: Node): void => migrate(BLOCK_ENTITY, data, journey, { use, owner: parseId(id) });
  return head + editSnbt(text, journey, move, end).slice(end);
}

/** Setting a container where there is one keeps its items since 1.21.5, unless it is given data. */
export function emptyContainer(text: string, journey: Journey): string {
  const { id, end } = splitBlock(text);
  if (
    end < text.length ||
    !CONTAINERS.test(id) ||
    id.endsWith('ender_chest') ||
    journey.only ||
    !crosses(journey, SNBT_TEXT)
  )
    return text;
  journey.notes.push({ release: SNBT_TEXT.since, change: 'a container that is set again keeps its items', at: 0 });
  return `${text}{}`;
}

/** `color` is what the old `entity_effect` took from its offsets. */
export function moveParticle(text: string, journey: Journey, color?: Node): string {
  const id = ID.exec(text)?.[0] ?? '';
  const hadCompounds = includes(PARTICLE_COMPOUNDS, journey.from);
  const parsed = text[id.length] === '{' ? parseTree(text, snbtOf(journey.from), id.length) : undefined;
  if (!parsed && hadCompounds && id !== text) return text;
  const particle = parsed?.root.lead('type', id) ?? Node.of(hadCompounds ? { type: id } : text);
  migrate(PARTICLE, particle, journey);
  if (particle.string !== undefined) return particle.string;
  for (const value of parsed ? [] : [particle.get('item'), particle.get('block_state')]) {
    if (value?.size === 1) value.become(value.children[0] as Node);
  }
  const type = particle.set('color', color).take('type')?.string;
  return (
    type +
    (particle.size || parsed ? printTree(particle, snbtOf(journey.to)) : '') +
    text.slice(parsed?.end ?? text.length)
  );
}
