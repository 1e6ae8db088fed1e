import type { Id } from '../../../core/id.js';
import type { Node } from '../../../syntax/tree/node.js';
import { ITEM_PREDICATE } from '../../predicates/migrations/item.js';
import { CODECS_READ_PREDICATES, onlyId } from '../../predicates/migrations/place.js';
import {
  addHash,
  renameAll,
  respell,
  silent,
  takeAll,
  unquoteBooleans,
  vanillaName,
  variantMigrations,
} from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { joinConditions, LOOT_CONDITION, LOOT_WAS_RESHAPED } from './conditions.js';
import { LOOT_FUNCTIONS } from './functions.js';
import { fillMap } from './maps.js';
import { FLOAT_PROVIDER, INT_PROVIDER } from './numbers.js';

function visitShared(node: Node, step: Step, item?: Id): void {
  step.visitEach(LOOT_CONDITION, node.get('conditions'));
  step.visit(LOOT_FUNCTIONS, node.get('functions'), { owner: item, use: 'whole' });
}

export function joinFunctions(node: Node, key: string, newKey: string): void {
  const functions = node.get(key);
  if (functions?.isList) node.replace(key, { [newKey]: functions.size > 1 ? functions : functions.items[0] });
}

function joinShared(node: Node): void {
  joinConditions(node);
  joinFunctions(node, 'functions', 'modifier');
}

const SLOT_SOURCE: Subject = subject(() => ({
  parts(node, step) {
    step.visitEach(SLOT_SOURCE, node.isList ? node : node.get('terms'));
    step.visit(SLOT_SOURCE, node.get('slot_source'));
    step.visit(ITEM_PREDICATE, node.get('item_filter'));
  },
}));

function visitEntry(node: Node, step: Step): void {
  const [type, name] = [vanillaName(node.get('type')), node.get('name') ?? node.get('value')];
  if (type === 'item') step.rename('item', name);
  else if (type === 'tag') step.rename('tags/item', name);
  else if (type === 'loot_table' && name?.isMap) step.visit(LOOT_TABLE, name);
  else if (type === 'loot_table' && vanillaName(name) !== 'empty') step.rename('loot_table', name);
  step.visitEach(LOOT_ENTRY, node.get('children'));
  step.visit(SLOT_SOURCE, node.get('slot_source'));
  visitShared(node, step, type === 'item' ? onlyId(name) : undefined);
}

function toEmptyEntry(node: Node): void {
  const nothing = vanillaName(node.get('type')) === 'item' ? 'air' : 'empty';
  if (vanillaName(node.get('name') ?? node.get('value')) !== nothing) return;
  respell(node.get('type'), 'empty');
  takeAll(node, 'name value');
}

export const LOOT_ENTRY: Subject = subject(() => {
  const of = variantMigrations('type');
  return {
    parts: visitEntry,
    migrations: [
      of('1.20.2', 'tag', CODECS_READ_PREDICATES, (node) => unquoteBooleans(node, ['expand'])),
      of('1.20.5', 'loot_table', 'the "name" of a nested table became "value"', (node) =>
        renameAll(node, { name: 'value' }),
      ),
      of('1.21.2', 'item loot_table', 'air and the empty table stopped being loot', toEmptyEntry),
      silent(
        of('26.3', 'item', 'exploration_map stopped making a filled map', (node) =>
          fillMap(node.get('name'), node.get('functions')),
        ),
      ),
      of('26.3', 'tag', 'a tag entry began to take "items"', (node) => addHash(node.rename('name', 'items'))),
      // These never ran the functions that they were given, and now would.
      of('26.3', 'alternatives group sequence', LOOT_WAS_RESHAPED, (node, step) => {
        if (node.get('functions')?.size)
          step.todo(node.get('functions'), 'these never ran, and would as "modifier"; rename or remove them');
        joinConditions(node);
      }),
      migration('26.3', LOOT_WAS_RESHAPED, (node) => node.has('children') || joinShared(node)),
    ],
  };
});

const LOOT_POOL: Subject = subject(() => ({
  parts(node, step) {
    step.visit(INT_PROVIDER, node.get('rolls'));
    step.visit(FLOAT_PROVIDER, node.get('bonus_rolls'));
    step.visitEach(LOOT_ENTRY, node.get('entries'));
    visitShared(node, step);
  },
  migrations: [migration('26.3', LOOT_WAS_RESHAPED, joinShared)],
}));

export const LOOT_TABLE: Subject = subject(() => ({
  parts(node, step) {
    step.visitEach(LOOT_POOL, node.get('pools'));
    step.visit(LOOT_FUNCTIONS, node.get('functions'));
  },
  migrations: [migration('26.3', LOOT_WAS_RESHAPED, (node) => joinFunctions(node, 'functions', 'modifier'))],
}));
