import { getOrMake } from '../../core/collections.js';
import { type Id, isVanilla, pathOf } from '../../core/id.js';
import type { Value } from '../../core/value.js';
import { vanillaModelRow } from '../../game/data/built-in.js';
import type { Resource } from '../../load/stack.js';
import { jsonOf } from '../../semantics/json-of.js';
import type { StackContext } from '../../semantics/pass.js';
import { MODEL_OUTLINE, type Outline, outlineOf, outlineOfRow } from './outline.js';

export const MODELS = 'assets/models';
/** Real chains of parents are a handful long. A longer one is left unjudged, so that the work stays linear. */
const LONGEST_CHAIN = 32;
const FLAT_ITEM = 'minecraft:builtin/generated';
const FLAT_TEMPLATES = /^minecraft:item\/(?:generated|handheld|handheld_rod|handheld_mace)$/;
const LAYERS = ['layer0', 'layer1', 'layer2', 'layer3', 'layer4'];

export interface Model extends Outline {
  readonly id: Id;
  /** Undefined for one of the game's own. */
  readonly resource: Resource | undefined;
}

/** A model and its ancestors, the model first. */
export interface Lineage {
  readonly models: readonly Model[];
  /** The variables that are drawn. Undefined if some ancestor cannot be seen. */
  readonly drawn: readonly string[] | undefined;
}

/** Where a variable ends up: at a texture of some model, or at a name that no model sets. */
interface Resolution {
  readonly variable: string;
  readonly setBy: Model | undefined;
}

export function resolve({ models }: Lineage, start: string): Resolution {
  let variable = start;
  for (let step = 0; step < LONGEST_CHAIN; step++) {
    const setBy = models.find(({ textures }) => textures.has(variable));
    const value = setBy?.textures.get(variable);
    if (!value?.startsWith('#')) return { variable, setBy };
    variable = value.slice(1);
  }
  return { variable, setBy: undefined };
}

/** Written out, as a spread takes ten times as long, and mods have tens of thousands of models. */
function modelOf(outline: Outline, id: Id, resource: Resource | undefined): Model {
  const { parent, textures, drawn, overrides, strayUvs, forcedTranslucent } = outline;
  return { parent, textures, drawn, overrides, strayUvs, forcedTranslucent, id, resource };
}

export class ModelGraph {
  /** The models of the linted packs that the game reads and accepts. */
  readonly linted: Model[] = [];
  private readonly byId = new Map<Id, Model | undefined>();

  constructor(private readonly context: StackContext) {
    for (const { value, resource } of context.facts(MODEL_OUTLINE)) {
      const model = value && !context.rejection(resource) ? modelOf(value, resource.id, resource) : undefined;
      this.byId.set(resource.id, model);
      if (model) this.linted.push(model);
    }
  }

  /** Undefined if the model is missing, broken, or not known in detail. */
  get(id: Id): Model | undefined {
    return getOrMake(this.byId, id, this.read);
  }

  private readonly read = (id: Id): Model | undefined => {
    const resource = this.context.stack.winner(MODELS, id);
    const outline = resource ? outlineOf(jsonOf(resource), this.context.target) : this.vanilla(id);
    return outline && modelOf(outline, id, resource);
  };

  /** The game's own model of this id, whatever the packs put over it. */
  vanilla(id: Id): Outline | undefined {
    if (!isVanilla(id)) return undefined;
    if (FLAT_TEMPLATES.test(id)) return outlineOfRow(`^${FLAT_ITEM}`);
    const { data, release } = this.context.target;
    const given = outlineOf(
      data.file(`assets/minecraft/models/${pathOf(id)}.json`) as Value | undefined,
      this.context.target,
    );
    const row = given ? undefined : vanillaModelRow(id, release);
    return row === undefined ? given : outlineOfRow(row);
  }

  lineage(first: Model): Lineage {
    const models = [first];
    for (let { parent } = first; parent; ) {
      if (parent === FLAT_ITEM) {
        return { models, drawn: LAYERS.filter((layer) => models.some(({ textures }) => textures.has(layer))) };
      }
      const next = models.length < LONGEST_CHAIN ? this.get(parent) : undefined;
      if (!next) return { models, drawn: undefined };
      models.push(next);
      parent = next.parent;
    }
    return { models, drawn: [...(models.find(({ drawn }) => drawn)?.drawn?.keys() ?? [])] };
  }
}
