import { cycles } from '../../core/graph.js';
import { type Id, isVanilla, namespaceOf, pathOf } from '../../core/id.js';
import type { ValuePath } from '../../core/value.js';
import { listed } from '../../core/words.js';
import { ITEM_MODEL_DEFINITIONS } from '../../game/behaviour/assets.js';
import { ASSET_USE, MISSING_MODEL } from '../../schemas/assets/parts.js';
import type { StackContext } from '../../semantics/pass.js';
import { type Causes, checkExists } from './missing.js';
import { MODELS, type Model, ModelGraph } from './model-graph.js';
import { ModelTextures } from './model-textures.js';
import { ignoredOverrides, missingAsset, modelParentLoop } from './rules.js';
import { checkUvs } from './uvs.js';

/** `block` and `item` are certainly drawn as they are. `likely` is drawn, unless it is a template. */
type Use = 'block' | 'item' | 'likely';

function itemOf(model: Id): Id | undefined {
  const path = pathOf(model);
  return path.startsWith('item/') ? `${namespaceOf(model)}:${path.slice('item/'.length)}` : undefined;
}

/** How the game uses a model by its name alone: as an item's, or in place of one of its own or of a mod's. */
function useByName({ target, ids, stack }: StackContext, { id }: Model): Use | undefined {
  const item = itemOf(id);
  const replacesAnother = target.data.list(MODELS)?.ids.has(id) || (stack.ofKind(MODELS).get(id)?.length ?? 0) > 1;
  if (item === undefined || target.has(ITEM_MODEL_DEFINITIONS)) return replacesAnother ? 'likely' : undefined;
  if (!isVanilla(id)) return 'likely';
  if (ids.status('item', item) === 'present') return 'item';
  return replacesAnother ? 'likely' : undefined;
}

function usesOf(context: StackContext, graph: ModelGraph): Map<Id, Use> {
  const uses = new Map<Id, Use>();
  for (const model of graph.linted) {
    const use = useByName(context, model);
    if (use) uses.set(model.id, use);
  }
  if (!context.target.has(ITEM_MODEL_DEFINITIONS)) {
    for (const model of graph.linted.filter(({ id }) => uses.has(id))) {
      for (const id of model.overrides ?? []) if (id) uses.set(id, 'item');
    }
  }
  for (const { value, resource } of context.facts(ASSET_USE)) {
    if (value.registry !== MODELS || uses.get(value.written) === 'block') continue;
    if (value.isBackdrop) uses.set(value.written, uses.get(value.written) ?? 'likely');
    else uses.set(value.written, resource.kind.name === 'assets/blockstates' ? 'block' : 'item');
  }
  return uses;
}

function checkLoops(context: StackContext, graph: ModelGraph, inUse: ReadonlySet<Model>): void {
  const parentOf = ({ parent }: Model): Model[] => {
    const model = parent === undefined ? undefined : graph.get(parent);
    return model ? [model] : [];
  };
  for (const loop of cycles(graph.linted, parentOf)) {
    const [first, ...others] = loop.filter(({ resource }) => resource?.pack.linted);
    if (!first?.resource) continue;
    const at = { path: ['parent'] };
    const through = loop.filter((model) => model !== first).map(({ id }) => id);
    const isIdle = !loop.some((model) => inUse.has(model));
    context.report({
      rule: modelParentLoop,
      severity: isIdle ? 'warning' : undefined,
      file: first.resource.file,
      at,
      message: through.length
        ? `${first.id} is its own ancestor, through ${listed(through, 'and')}`
        : `${first.id} is its own parent`,
      effect: isIdle ? `nothing here uses this model; if anything does, ${MISSING_MODEL}` : MISSING_MODEL,
      help:
        context.target.data.list(MODELS)?.ids.has(first.id) && !through.length
          ? "this file replaces the game's model, so it cannot build on it"
          : undefined,
      related: others
        .slice(0, 8)
        .flatMap(({ resource }) => (resource ? { file: resource.file, at, message: 'part of the loop' } : [])),
    });
  }
}

function checkLinks(context: StackContext, causes: Causes, model: Model, isIdle: boolean): void {
  const { resource: from, parent, overrides } = model;
  if (!from) return;
  const check = (id: Id, path: ValuePath): unknown =>
    checkExists(context, causes, { registry: MODELS, id, from, at: { path }, effect: MISSING_MODEL, isIdle });
  const hasDefinitions = context.target.has(ITEM_MODEL_DEFINITIONS);
  if (parent === 'minecraft:builtin/entity' && hasDefinitions) {
    causes.add(parent, from, {
      rule: missingAsset,
      message: `there is no model ${parent}`,
      at: { path: ['parent'] },
      effect: MISSING_MODEL,
      help: 'it was removed in 1.21.4; use a "special" model in the item model definition',
      severity: isIdle ? 'info' : undefined,
    });
  } else if (parent && !parent.startsWith('minecraft:builtin/')) {
    check(parent, ['parent']);
  }
  if (!hasDefinitions) {
    overrides?.forEach((id, index) => {
      if (id) check(id, ['overrides', index, 'model']);
    });
  } else if (overrides?.length) {
    const item = itemOf(model.id) ?? model.id;
    context.report({
      rule: ignoredOverrides,
      file: from.file,
      at: { path: ['overrides'], key: true },
      message: '"overrides" is no longer read',
      effect: 'the item always has its plain model',
      help: `since 1.21.4, choose the model in assets/${namespaceOf(item)}/items/${pathOf(item)}.json`,
      severity: context.stack.winner('assets/items', item) ? 'info' : undefined,
    });
  }
}

export function checkModels(context: StackContext, causes: Causes): void {
  const graph = new ModelGraph(context);
  const textures = new ModelTextures(context, causes);
  const inUse = new Set<Model>();
  for (const [id, use] of usesOf(context, graph)) {
    const model = graph.get(id);
    if (!model) continue;
    const lineage = graph.lineage(model);
    for (const member of lineage.models) inUse.add(member);
    textures.checkUsed(lineage);
    if (use !== 'likely' || context.target.data.list(MODELS)?.ids.has(id)) checkUvs(context, causes, lineage);
    if (use === 'likely') continue;
    textures.checkVariables(lineage);
    textures.checkAtlases(lineage, use === 'block');
  }
  // A mod's code loads models too, and a pack that uses none of its own has its users elsewhere.
  const showsItsUses = new Set(
    Array.from(inUse, ({ resource }) => (resource?.pack.type === 'mod' ? undefined : resource?.pack)),
  );
  for (const model of graph.linted) {
    const isIdle = !inUse.has(model) && showsItsUses.has(model.resource?.pack);
    checkLinks(context, causes, model, isIdle);
    if (!inUse.has(model)) textures.checkUndrawn(model, isIdle);
  }
  checkLoops(context, graph, inUse);
}
