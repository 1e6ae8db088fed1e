import { toVersion } from '../core/era.js';
import { type Id, isVanilla, namespaceOf, pathOf, qualify } from '../core/id.js';
import { ITEM_MODEL_DEFINITIONS } from '../game/behaviour/assets.js';
import { NEWEST, type Release, releaseNamed } from '../game/releases.js';
import { isDrawnByCode, specialOf, tintsOf } from '../schemas/assets/migrations/item-looks.js';
import { chooseAmong, readOverrides, selected } from '../schemas/assets/migrations/overrides.js';
import { type Json, typed } from '../schemas/vocabulary/json-moves.js';
import { Node } from '../syntax/tree/node.js';
import { printTree, styleOf } from '../syntax/tree/print.js';
import type { Job } from './job.js';
import type { OpenFile } from './open-files.js';

const CHANGE = 'item model definitions took the place of overrides in 1.21.4';
/** From here a component could name any model in `item/`. */
const MODELS_BY_COMPONENT = toVersion('1.21.2');
/** The game's code chose another model for these in the hand. */
const HELD_APART = /^minecraft:item\/(spyglass|trident)(?:_in_hand)?$/;

/** The models of one pack. */
class Models {
  private readonly byId: ReadonlyMap<Id, OpenFile>;

  constructor(files: readonly OpenFile[]) {
    this.byId = new Map(files.map((file) => [file.sheet.id, file]));
  }

  isDrawnByCode(id: Id, seen = new Set<Id>()): boolean {
    const root = this.byId.get(id)?.root;
    if (!root || seen.has(id)) return isDrawnByCode(id);
    const parent = root.get('parent')?.string;
    return parent !== undefined && this.isDrawnByCode(qualify(parent), seen.add(id));
  }

  /** What draws the item when `id` is its model. */
  choice(id: Id, item: string | undefined): Json {
    const file = this.byId.get(id);
    const overrides = readOverrides(file?.root.get('overrides'), item, (node, name) =>
      file?.sheet.todo(node.start, CHANGE, `this override was left out, as the game has no property ${name}`),
    );
    return chooseAmong(overrides, item ?? '', (model = id) => {
      const special = item && this.isDrawnByCode(qualify(model)) ? specialOf(item) : undefined;
      return special
        ? typed('special', { base: model, model: special })
        : typed('model', { model, tints: tintsOf(item ?? '') });
    });
  }

  definition(id: Id, item: string | undefined): Json {
    if (!HELD_APART.test(id)) return this.choice(id, item);
    const flat = { when: ['gui', 'ground', 'fixed'], model: this.choice(`minecraft:item/${item}`, item) };
    return selected('display_context', [flat], this.choice(`minecraft:item/${item}_in_hand`, item));
  }
}

function namedModels(files: readonly OpenFile[]): Set<Id> {
  const names = files.flatMap(({ root }) => [
    root.get('parent'),
    ...(root.get('overrides')?.items ?? []).map((each) => each.get('model')),
  ]);
  return new Set(names.flatMap((name) => (name?.string === undefined ? [] : qualify(name.string))));
}

/**
 * Gives each item of one pack the definition that it now needs: one with overrides, one whose model the game's own
 * definition no longer names, and one of a mod or of the `item_model` component.
 */
export function defineItems(job: Job, files: readonly OpenFile[]): void {
  if (!files.length) return;
  const models = new Models(files);
  const named = namedModels(files);
  const first = job.targetOf(releaseNamed('1.21.4') as Release);
  const items = first.data.list('item')?.ids;
  // Only the newest lists are exact enough to tell that a block's item has lost its model.
  const ownModels = job.targetOf(NEWEST).data.list('assets/models')?.ids;
  const existing = new Set(
    job.ofKind('assets/items').flatMap(({ pack, id }) => (pack === files[0]?.sheet.pack ? id : [])),
  );
  for (const { sheet, root } of files) {
    if (!pathOf(sheet.id).startsWith('item/')) continue;
    const id = `${namespaceOf(sheet.id)}:${HELD_APART.exec(sheet.id)?.[1] ?? pathOf(sheet.id).slice('item/'.length)}`;
    const item = isVanilla(id) && items?.has(id) ? pathOf(id) : undefined;
    const isOwnItem = !isVanilla(id) && sheet.pack.type === 'mod' && !id.includes('/');
    const isRoot = isOwnItem || (sheet.from.version >= MODELS_BY_COMPONENT && !named.has(sheet.id));
    const isNeeded = item ? root.get('overrides')?.size || !ownModels?.has(sheet.id) : isRoot;
    if (!isNeeded || existing.has(id)) continue;
    const style = { ...styleOf(sheet.original), isSpread: true };
    const text = printTree(Node.of({ model: models.definition(sheet.id, item) }), 'json', style) + style.lineEnd;
    const definition = job.create(sheet, 'assets/items', id, text, first.release);
    definition.changed(CHANGE, ITEM_MODEL_DEFINITIONS.since);
    existing.add(id);
  }
  for (const { sheet, root } of files) {
    const isByCode = qualify(root.get('parent')?.string ?? '') === 'minecraft:builtin/entity';
    const removed = [root.take('overrides'), isByCode && root.take('parent')];
    if (removed.some(Boolean)) sheet.changed(CHANGE, ITEM_MODEL_DEFINITIONS.since);
  }
}
