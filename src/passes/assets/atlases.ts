import { getOrMake } from '../../core/collections.js';
import { type Id, isVanilla, namespaceOf, parseId, pathOf, qualify } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { IN_GAME_ATLAS } from '../../game/asset-layout.js';
import { ITEMS_HAVE_OWN_ATLAS } from '../../game/behaviour/assets.js';
import { timeBudget } from '../../load/java-pattern.js';
import type { Resource } from '../../load/stack.js';
import { jsonOf } from '../../semantics/json-of.js';
import type { StackContext } from '../../semantics/pass.js';
import { spriteFilterOf } from './atlas-filters.js';

/** What the game's own atlas files give models. A name that ends in `/` is a folder of every namespace. */
const BLOCK_SPRITES = [
  'block/',
  'entity/conduit/',
  'entity/bell/bell_body',
  'entity/decorated_pot/decorated_pot_side',
  'entity/enchanting_table_book',
  'entity/enchantment/enchanting_table_book',
];
const ITEM_SPRITES = ['item/'];
/** Made from palettes, so they have no files. */
const TRIM_SPRITES = 'minecraft:trims/items/';

function idAt(source: Value, ...path: string[]): Id | undefined {
  const text = stringOf(valueAt(source, ...path));
  return text === undefined ? undefined : parseId(text);
}

interface Filter {
  readonly removes: (sprite: Id) => boolean;
  readonly resource: Resource;
}

/** The number of filters that ran before a source. Only those after it can remove its sprites. */
type Stage = number;

/** The sprites of one atlas, from the sources of all packs together. */
class Atlas {
  /** A source that a mod adds, or a file that cannot be read, may supply any sprite. */
  isOpen = false;
  private readonly named = new Map<Id, Stage>();
  private readonly folders = new Map<string, Map<string, Stage>>();
  /** Of the keys of `folders`, shortest first. */
  private prefixLengths: readonly number[] = [];
  /** The files that `single` sources take in. */
  private readonly singles = new Set<Id | undefined>();
  private readonly filters: Filter[] = [];
  private readonly patternTime = timeBudget();

  constructor(
    private readonly context: StackContext,
    name: string,
    private readonly builtIn: readonly string[],
  ) {
    for (const path of builtIn) {
      if (path.endsWith('/')) this.addFolder(path, path);
      else this.named.set(qualify(path), 0);
    }
    for (const resource of context.stack.ofKind('assets/atlases').get(qualify(name)) ?? []) {
      const sources = valueAt(jsonOf(resource), 'sources');
      this.isOpen ||= !Array.isArray(sources);
      for (const source of elementsOf(sources)) this.add(source, resource);
    }
  }

  private addFolder(prefix: string, folder: string): void {
    getOrMake(this.folders, prefix, () => new Map()).set(folder, this.filters.length);
    if (!this.prefixLengths.includes(prefix.length))
      this.prefixLengths = [...this.prefixLengths, prefix.length].sort((a, b) => a - b);
  }

  private add(source: Value, resource: Resource): void {
    const text = (key: string): string | undefined => stringOf(valueAt(source, key));
    const name = (id: Id | undefined): unknown => id && this.named.set(id, this.filters.length);
    switch (idAt(source, 'type')) {
      case 'minecraft:directory':
        this.addFolder(text('prefix') ?? '', text('source') ? `${text('source')}/` : '');
        break;
      case 'minecraft:single':
        this.singles.add(idAt(source, 'resource'));
        name(idAt(source, 'sprite') ?? idAt(source, 'resource'));
        break;
      case 'minecraft:unstitch':
        for (const region of elementsOf(valueAt(source, 'regions'))) name(idAt(region, 'sprite'));
        break;
      case 'minecraft:paletted_permutations': {
        const permutations = valueAt(source, 'permutations');
        const suffixes = isCompound(permutations) ? Object.keys(permutations) : [];
        for (const base of elementsOf(valueAt(source, 'textures'))) {
          for (const suffix of suffixes) name(`${idAt(base)}${text('separator') ?? '_'}${suffix}`);
        }
        break;
      }
      case 'minecraft:filter':
        this.filters.push({ removes: spriteFilterOf(source, this.patternTime), resource });
        break;
      default:
        this.isOpen = true;
    }
  }

  /** The texture files that would each become this sprite. */
  filesFor(sprite: Id): { file: Id; stage: Stage }[] {
    const path = pathOf(sprite);
    const files: { file: Id; stage: Stage }[] = [];
    for (const length of this.prefixLengths) {
      if (length > path.length) break;
      for (const [folder, stage] of this.folders.get(path.slice(0, length)) ?? []) {
        files.push({ file: `${namespaceOf(sprite)}:${folder}${path.slice(length)}`, stage });
      }
    }
    return files;
  }

  /** Whether a texture file becomes a sprite as it is, under any name. */
  holdsFile(file: Id): boolean {
    const path = pathOf(file);
    if (this.singles.has(file) || (isVanilla(file) && this.builtIn.includes(path))) return true;
    for (const [prefix, folders] of this.folders) {
      for (const folder of folders.keys())
        if (path.startsWith(folder) && !this.removerOf(`${namespaceOf(file)}:${prefix}${path.slice(folder.length)}`))
          return true;
    }
    return false;
  }

  /** The last source that names the sprite, or takes in a file for it. */
  private stageOf(sprite: Id): Stage | undefined {
    const isTrim = this.builtIn.includes('item/') && sprite.startsWith(TRIM_SPRITES);
    let last = this.named.get(sprite) ?? (isTrim ? 0 : undefined);
    for (const { file, stage } of this.filesFor(sprite)) {
      if (this.context.ids.status('assets/textures', file) === 'present') last = Math.max(last ?? 0, stage);
    }
    return last;
  }

  /** The atlas file whose filter takes the sprite out for good. */
  removerOf(sprite: Id): Resource | undefined {
    const stage = this.filters.length ? this.stageOf(sprite) : undefined;
    return stage === undefined ? undefined : this.filters.slice(stage).find(({ removes }) => removes(sprite))?.resource;
  }

  supplies(sprite: Id): boolean {
    return this.stageOf(sprite) !== undefined && !this.removerOf(sprite);
  }
}

export class Atlases {
  private readonly byName = new Map<string, Atlas>();

  constructor(private readonly context: StackContext) {}

  named(name: string): Atlas {
    return getOrMake(this.byName, name, () => new Atlas(this.context, name, this.builtIn(name)));
  }

  /** The names of those that models draw from, in the order that the game looks. */
  forModels(): string[] {
    return this.context.target.has(ITEMS_HAVE_OWN_ATLAS) ? ['items', 'blocks'] : ['blocks'];
  }

  /** Whether any atlas takes a texture file in, or may. */
  holdsFile(file: Id): boolean {
    return IN_GAME_ATLAS.test(pathOf(file)) || this.ofPacks().some((atlas) => atlas.isOpen || atlas.holdsFile(file));
  }

  private ofPacks(): Atlas[] {
    return Array.from(this.context.stack.ofKind('assets/atlases').keys(), (id) =>
      this.named(isVanilla(id) ? pathOf(id) : id),
    );
  }

  private builtIn(name: string): readonly string[] {
    if (name === 'items') return ITEM_SPRITES;
    if (name !== 'blocks') return [];
    return this.context.target.has(ITEMS_HAVE_OWN_ATLAS) ? BLOCK_SPRITES : [...BLOCK_SPRITES, ...ITEM_SPRITES];
  }
}

export function atlasesOf(context: StackContext): Atlases {
  return new Atlases(context);
}
