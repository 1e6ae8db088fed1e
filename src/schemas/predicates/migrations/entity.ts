import { quote } from '../../../core/words.js';
import type { Node } from '../../../syntax/tree/node.js';
import { COMPONENT_TESTS, COMPONENTS, ENTITY } from '../../migrations.js';
import {
  addHash,
  isAmong,
  isAt,
  oneOrMany,
  renameAll,
  silent,
  splice,
  unquoteBooleans,
  vanillaName,
} from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { ITEM_PREDICATE } from './item.js';
import { CODECS_READ_PREDICATES, LOCATION_PREDICATE, onlyId } from './place.js';

const WOODS = 'oak spruce birch jungle acacia cherry dark_oak mangrove bamboo';
const MOBS_WITH_VARIANTS = 'axolotl cat fox frog horse llama mooshroom painting parrot rabbit villager wolf';
const STATISTICS: Readonly<Record<string, string>> = {
  mined: 'block',
  killed: 'entity_type',
  killed_by: 'entity_type',
  custom: 'custom_stat',
};

function boatOf(wood: string, kind: string): string {
  return `minecraft:${wood}_${wood === 'bamboo' ? kind.replace('boat', 'raft') : kind}`;
}

/** The entity types that one was split into in this step. */
export function splitEntityType(name: string | undefined, step: Step): string[] | undefined {
  if (name === 'potion' && isAt(step, '1.21.5')) return ['minecraft:splash_potion', 'minecraft:lingering_potion'];
  if (!isAt(step, '1.21.2') || (name !== 'boat' && name !== 'chest_boat')) return undefined;
  return WOODS.split(' ').map((wood) => boatOf(wood, name));
}

export const TYPES_WERE_SPLIT = 'entity types were split';

function moveType(node: Node, step: Step): void {
  const types = node.get('type') ?? node.get('entity_type');
  const specific = node.get('type_specific');
  const wood = vanillaName(specific?.get('type')) === 'boat' ? specific?.get('variant')?.string : undefined;
  if (wood && isAt(step, '1.21.2')) {
    const named = vanillaName(types);
    node.set(
      'type',
      named?.endsWith('boat') && named[0] !== '#'
        ? boatOf(wood, named)
        : [boatOf(wood, 'boat'), boatOf(wood, 'chest_boat')],
    );
    node.take('type_specific');
    step.note(TYPES_WERE_SPLIT, node);
    return;
  }
  for (const type of oneOrMany(types)) {
    const parts = splitEntityType(vanillaName(type), step);
    if (!parts) step.rename('entity_type', type);
    else if (types?.isList) splice(types, type, parts);
    else type.become(parts);
    if (parts) step.note(TYPES_WERE_SPLIT, type);
  }
}

/** What is asked of one kind of entity, under `type_specific` or the keys before and after it. */
const KIND_PREDICATE: Subject = subject(() => ({
  parts(node, step) {
    step.visit(ENTITY_PREDICATE, node.get('looking_at'));
    step.visit(ENTITY_PREDICATE, node.get('entity_struck'));
    step.renameKeys('recipe', node.get('recipes'));
    step.renameKeys('advancement', node.get('advancements'));
    for (const stat of node.get('stats')?.items ?? [])
      step.rename(STATISTICS[vanillaName(stat.get('type')) ?? ''] ?? 'item', stat.get('stat'));
  },
  migrations: [
    migration('1.20.2', CODECS_READ_PREDICATES, (node) => {
      unquoteBooleans(node, ['in_open_water']);
      unquoteBooleans(node.get('recipes'));
      unquoteBooleans(node.get('advancements'));
    }),
    migration('1.21', 'the game mode of a player became a list', (node) => {
      const mode = node.get('gamemode');
      if (mode?.string !== undefined) mode.become([mode]);
    }),
  ],
}));

function gatherKinds(node: Node, step: Step): void {
  const kinds = { player: 'player', fishing_hook: 'fishing_hook', lightning_bolt: 'lightning', catType: 'cat' };
  for (const [key, type] of Object.entries(kinds)) {
    const test = node.get(key);
    const cat = /([a-z_]+)\.png$/.exec(test?.string ?? '')?.[1];
    if (!test?.isMap && !cat) continue;
    if (node.has('type_specific')) step.todo(test, 'only one kind of entity can be tested; keep one');
    else node.replace(key, { type_specific: cat ? { type, variant: `minecraft:${cat}` } : test?.lead('type', type) });
  }
}

function variantToComponent(node: Node, step: Step): void {
  const test = node.get('type_specific');
  const type = vanillaName(test?.get('type')) ?? '';
  const special = { sheep: 'color', salmon: 'size', tropical_fish: 'pattern' }[type];
  const key = type === 'sheep' ? 'color' : 'variant';
  const [variant, other] = oneOrMany(test?.get(key));
  if (!test || !variant || !(special || isAmong(MOBS_WITH_VARIANTS, type))) return;
  if (other || variant.string?.startsWith('#')) {
    step.todo(test, 'a component is tested for one value; write one condition for each, and join them with any_of');
    return;
  }
  test.take(key);
  if (test.size > 1) node.ensure('components');
  else if (node.has('components')) node.take('type_specific');
  else node.replace('type_specific', { components: {} });
  node.get('components')?.set(`minecraft:${type}/${special ?? 'variant'}`, variant);
}

const TESTS = `entity_type entity_tags type_specific distance location effects nbt flags equipment team vehicle targeted_entity
  passenger stepping_on slots movement movement_affected_by periodic_tick components predicates`;

function keysToIds(node: Node, step: Step): void {
  node.removeIf(({ kind, scalar }) => kind === 'scalar' && scalar === null);
  renameAll(node, { type: 'entity_type' });
  node.removeIf((test, key) => {
    const isStray = !/[:/]/.test(key) && !isAmong(TESTS, key);
    if (isStray) step.todo(test, `${quote(key)} was never read here and would now be refused, so it was removed`);
    return isStray;
  });
  const test = node.get('type_specific');
  const type = vanillaName(test?.get('type'));
  if (!test || !isAmong('player fishing_hook lightning slime raider sheep', type)) return;
  test.take('type');
  node.rename('type_specific', `type_specific/${type === 'slime' ? 'cube_mob' : type}`);
}

export const ENTITY_PREDICATE: Subject = subject(() => ({
  parts(node, step) {
    moveType(node, step);
    const owner = onlyId(node.get('type') ?? node.get('entity_type'));
    for (const { key, node: test } of node.isMap ? node.entries : []) {
      const name = key.replace('minecraft:', '');
      if (name === 'nbt') step.visitSnbt(ENTITY, test, { use: 'test', owner });
      else if (name === 'components') step.visit(COMPONENTS, test, { use: 'test' });
      else if (name === 'predicates') step.visit(COMPONENT_TESTS, test, { use: 'test' });
      else if (name === 'equipment' || name === 'slots') step.visitEach(ITEM_PREDICATE, test);
      else if (/^(?:location|stepping_on|movement_affected_by)$/.test(name)) step.visit(LOCATION_PREDICATE, test);
      else if (/^(?:vehicle|passenger|targeted_entity)$/.test(name)) step.visit(ENTITY_PREDICATE, test);
      else if (/^(?:type_specific|player$|lightning_bolt$|fishing_hook$)/.test(name)) step.visit(KIND_PREDICATE, test);
    }
  },
  migrations: [
    migration('1.19', 'tests for one kind of entity moved to "type_specific"', gatherKinds),
    migration('1.20.2', CODECS_READ_PREDICATES, (node) => {
      unquoteBooleans(node.get('flags'));
      for (const effect of node.get('effects')?.children ?? []) unquoteBooleans(effect, ['ambient', 'visible']);
      if (node.get('type_specific')?.isMap && !node.at('type_specific', 'type')) node.take('type_specific');
    }),
    migration('1.20.5', 'the entity test "any" was removed', (node) => {
      if (vanillaName(node.at('type_specific', 'type')) === 'any') node.take('type_specific');
    }),
    migration('1.21.5', 'the variants of mobs became components', variantToComponent),
    migration('1.21.5', 'the slot horse.saddle became saddle', (node) =>
      renameAll(node.get('slots'), { 'horse.saddle': 'saddle' }),
    ),
    migration('26.2', 'the keys of an entity predicate became ids', keysToIds),
  ],
}));

const DAMAGE_FLAGS: Readonly<Record<string, string>> = {
  is_explosion: 'is_explosion',
  is_fire: 'is_fire',
  is_lightning: 'is_lightning',
  is_projectile: 'is_projectile',
  is_magic: 'witch_resistant_to',
  bypasses_armor: 'bypasses_armor',
  bypasses_invulnerability: 'bypasses_invulnerability',
  bypasses_magic: 'bypasses_effects',
};

function flagsToTags(node: Node): void {
  const flags = node.keys.filter((key) => Object.hasOwn(DAMAGE_FLAGS, key));
  unquoteBooleans(node, flags);
  for (const flag of flags) {
    const test = { id: `minecraft:${DAMAGE_FLAGS[flag]}`, expected: node.get(flag) };
    if (node.has('tags')) node.take(flag);
    else node.replace(flag, { tags: [] });
    node.get('tags')?.insert(test);
  }
}

export const DAMAGE_SOURCE_PREDICATE: Subject = subject(() => ({
  parts(node, step) {
    step.visit(ENTITY_PREDICATE, node.get('direct_entity'));
    step.visit(ENTITY_PREDICATE, node.get('source_entity'));
  },
  migrations: [
    migration('1.19.4', 'the flags of a damage source became tags', flagsToTags),
    silent(
      migration('26.3', 'a tag of damage types began to need its #', (node) => {
        for (const test of node.get('tags')?.items ?? []) addHash(test.get('id'));
      }),
    ),
  ],
}));

export const DAMAGE_PREDICATE: Subject = subject(() => ({
  parts(node, step) {
    step.visit(ENTITY_PREDICATE, node.get('source_entity'));
    step.visit(DAMAGE_SOURCE_PREDICATE, node.get('type'));
  },
  migrations: [migration('1.20.2', CODECS_READ_PREDICATES, (node) => unquoteBooleans(node, ['blocked']))],
}));
