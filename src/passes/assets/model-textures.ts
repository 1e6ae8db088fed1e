import { getOrMake } from '../../core/collections.js';
import type { Id } from '../../core/id.js';
import { pathOf } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { listed, quote } from '../../core/words.js';
import { ATLASES_ARE_LISTED, ITEMS_HAVE_OWN_ATLAS } from '../../game/behaviour/assets.js';
import type { Resource } from '../../load/stack.js';
import { CHECKERBOARD, MISSING_MODEL } from '../../schemas/assets/parts.js';
import type { StackContext } from '../../semantics/pass.js';
import { type Atlases, atlasesOf } from './atlases.js';
import { type Causes, checkExists, type Wanted } from './missing.js';
import { type Lineage, type Model, resolve } from './model-graph.js';
import { textureOutsideAtlas, unsetTextureVariable, wrongAtlas } from './rules.js';

const TEXTURES = 'assets/textures';
/** Blockbench gives this to faces that were never painted, which are mostly hidden. */
const UNPAINTED = 'missing';

/** Checks the textures that models end up with, each where it is written and only once. */
export class ModelTextures {
  private readonly atlases: Atlases;
  private readonly checked = new Map<Model, Set<string>>();
  private readonly homes = new Map<Id, string | undefined>();

  constructor(
    private readonly context: StackContext,
    private readonly causes: Causes,
  ) {
    this.atlases = context.derive(atlasesOf);
  }

  /** Checks what a model in use draws. Where that cannot be known, any of its textures may be drawn. */
  checkUsed(lineage: Lineage): void {
    const variables = lineage.drawn ?? lineage.models.flatMap(({ textures }) => [...textures.keys()]);
    for (const start of [...variables, 'particle']) {
      const { variable, setBy } = resolve(lineage, start);
      if (setBy) this.checkTexture(setBy, variable, false);
    }
  }

  /** Checks the textures of a model that nothing has drawn. */
  checkUndrawn(model: Model, isIdle: boolean): void {
    for (const [variable, value] of model.textures)
      if (!value.startsWith('#')) this.checkTexture(model, variable, isIdle);
  }

  private atlasOf(sprite: Id): string | undefined {
    return getOrMake(this.homes, sprite, () =>
      this.atlases.forModels().find((name) => this.atlases.named(name).supplies(sprite)),
    );
  }

  private checkTexture(model: Model, variable: string, isIdle: boolean): void {
    const { resource: from, textures } = model;
    const id = textures.get(variable);
    if (!id || !from?.pack.linted || id === 'minecraft:missingno') return;
    if (this.context.target.has(ATLASES_ARE_LISTED) && this.atlasOf(id)) return;
    const checked = getOrMake(this.checked, model, () => new Set());
    if (checked.has(variable)) return;
    checked.add(variable);
    const wanted = { registry: TEXTURES, id, from, at: { path: ['textures', variable] }, effect: CHECKERBOARD, isIdle };
    if (!this.context.target.has(ATLASES_ARE_LISTED)) {
      checkExists(this.context, this.causes, wanted);
      return;
    }
    const atlases = this.atlases.forModels().map((name) => this.atlases.named(name));
    if (atlases.some(({ isOpen }) => isOpen)) return;
    const [remover] = atlases.flatMap((atlas) => atlas.removerOf(id) ?? []);
    if (remover) {
      this.reportFiltered(wanted, remover);
      return;
    }
    const files = atlases.flatMap((atlas) => atlas.filesFor(id));
    if (files.some(({ file }) => file !== id && this.context.ids.status(TEXTURES, file) === 'unknown')) return;
    if (checkExists(this.context, this.causes, wanted) || this.context.ids.status(TEXTURES, id) !== 'present') return;
    const folder = pathOf(id).split('/').slice(0, -1)[0];
    const source = folder
      ? `{"type": "directory", "source": "${folder}", "prefix": "${folder}/"}`
      : `{"type": "single", "resource": "${id}"}`;
    this.causes.add(folder ?? id, from, {
      rule: textureOutsideAtlas,
      message: `the texture ${id} is in no atlas that models use`,
      at: wanted.at,
      effect: CHECKERBOARD,
      help: `move it under textures/block or textures/item, or add ${source} to assets/minecraft/atlases/blocks.json`,
      severity: isIdle ? 'info' : undefined,
    });
  }

  private reportFiltered({ id, from, at, isIdle }: Wanted, remover: Resource): void {
    this.causes.add(`filter ${remover.id}`, from, {
      rule: textureOutsideAtlas,
      message: `a filter takes the texture ${id} out of the atlas`,
      at,
      effect: CHECKERBOARD,
      help: `narrow the filter in atlases/${pathOf(remover.id)}.json of ${remover.pack.name}, or add the texture again after it`,
      severity: isIdle ? 'info' : undefined,
    });
  }

  /** Reports at the face if the model has it, and else at the model, which should have set the variable. */
  checkVariables(lineage: Lineage): void {
    const [model] = lineage.models;
    if (!model?.resource) return;
    const unset = new Map<string, string>();
    for (const start of lineage.drawn ?? []) {
      const { variable, setBy } = resolve(lineage, start);
      if (!setBy && !unset.has(variable)) unset.set(variable, start);
    }
    if (unset.size > 1) unset.delete(UNPAINTED);
    const [variable, start] = [...unset][0] ?? [];
    if (variable === undefined || start === undefined) return;
    const isLeftToChildren = model.textures.size > 0 && !model.drawn;
    const twin = nearest(variable, model.textures.keys());
    const advice = /[/:]/.test(variable)
      ? 'a face names a variable, not a texture; set one under "textures"'
      : `set ${quote(variable)} under "textures"`;
    // A template of the pack's own that leaves a variable open for all its children is one cause.
    const template = lineage.models.find(({ drawn }) => drawn);
    const owner = variable === UNPAINTED || (template?.resource && !twin) ? template : model;
    this.causes.add(`${owner?.id} ${variable}`, model.resource, {
      rule: unsetTextureVariable,
      message: `nothing gives ${listed(
        [...unset.keys()].map((name) => `#${name}`),
        'and',
        4,
      )} a texture`,
      at: { path: model.drawn?.get(start) ?? [isLeftToChildren ? 'textures' : 'parent'] },
      effect: CHECKERBOARD,
      help: twin && twin !== variable ? `${advice}; the model has ${quote(twin)}` : advice,
      severity: variable === UNPAINTED ? 'info' : undefined,
    });
  }

  checkAtlases(lineage: Lineage, isBlock: boolean): void {
    const from = lineage.models[0]?.resource;
    if (!from || !this.context.target.has(ITEMS_HAVE_OWN_ATLAS)) return;
    const byAtlas = new Map<string | undefined, { id: Id; variable: string; setBy: Model }>();
    for (const start of lineage.drawn ?? []) {
      const { variable, setBy } = resolve(lineage, start);
      const id = setBy?.textures.get(variable);
      if (setBy && id) byAtlas.set(this.atlasOf(id), { id, variable, setBy });
    }
    const ofItem = byAtlas.get('items');
    const ofBlock = byAtlas.get('blocks');
    if (!ofItem || !(isBlock || ofBlock)) return;
    this.causes.add(`${ofItem.id} ${isBlock || ofBlock?.id}`, from, {
      rule: wrongAtlas,
      message: isBlock
        ? `a block uses this model, but ${ofItem.id} is in the items atlas`
        : `${ofItem.id} is in the items atlas, and ${ofBlock?.id} in the blocks atlas`,
      at: { path: ofItem.setBy.resource === from ? ['textures', ofItem.variable] : ['parent'] },
      effect: MISSING_MODEL,
      help: isBlock
        ? 'copy the texture to textures/block'
        : "keep all of a model's textures under textures/block, or all under textures/item",
    });
  }
}
