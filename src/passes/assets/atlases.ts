import { getOrMake } from '../../core/collections.js';
import { type Id, namespaceOf, parseId, pathOf, qualify } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { ITEMS_HAVE_OWN_ATLAS } from '../../game/behaviour/assets.js';
import type { StackContext } from '../pass.js';
import { jsonOf } from './json-of.js';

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

/** The sprites of one atlas, from the sources of all packs together. Filters are not applied. */
class Atlas {
  /** A source that a mod adds, or a file that cannot be read, may supply any sprite. */
  isOpen = false;
  private readonly named = new Set<Id>();
  private readonly folders = new Map<string, Set<string>>();

  constructor(
    private readonly context: StackContext,
    name: string,
    private readonly builtIn: readonly string[],
  ) {
    for (const path of builtIn) {
      if (path.endsWith('/')) this.addFolder(path, path);
      else this.named.add(qualify(path));
    }
    for (const resource of context.stack.ofKind('assets/atlases').get(qualify(name)) ?? []) {
      const sources = valueAt(jsonOf(resource), 'sources');
      this.isOpen ||= !Array.isArray(sources);
      for (const source of elementsOf(sources)) this.add(source);
    }
  }

  private addFolder(prefix: string, folder: string): void {
    getOrMake(this.folders, prefix, () => new Set()).add(folder);
  }

  private add(source: Value): void {
    const text = (key: string): string | undefined => stringOf(valueAt(source, key));
    const name = (id: Id | undefined): unknown => id && this.named.add(id);
    switch (idAt(source, 'type')) {
      case 'minecraft:directory':
        this.addFolder(text('prefix') ?? '', text('source') ? `${text('source')}/` : '');
        break;
      case 'minecraft:single':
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
        break;
      default:
        this.isOpen = true;
    }
  }

  /** The texture files that would each become this sprite. */
  filesFor(sprite: Id): Id[] {
    const path = pathOf(sprite);
    const files: Id[] = [];
    for (let length = 0; length <= path.length; length++) {
      for (const folder of this.folders.get(path.slice(0, length)) ?? []) {
        files.push(`${namespaceOf(sprite)}:${folder}${path.slice(length)}`);
      }
    }
    return files;
  }

  /** Whether a source names the sprite, or takes in a file for it that may exist. */
  supplies(sprite: Id): boolean {
    if (this.named.has(sprite) || (this.builtIn.includes('item/') && sprite.startsWith(TRIM_SPRITES))) return true;
    return this.filesFor(sprite).some((file) => this.context.ids.status('assets/textures', file) === 'present');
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

  private builtIn(name: string): readonly string[] {
    if (name === 'items') return ITEM_SPRITES;
    if (name !== 'blocks') return [];
    return this.context.target.has(ITEMS_HAVE_OWN_ATLAS) ? BLOCK_SPRITES : [...BLOCK_SPRITES, ...ITEM_SPRITES];
  }
}

export function atlasesOf(context: StackContext): Atlases {
  return new Atlases(context);
}
