/**
 * Finds out which places in storages hold copies of the game's data. Places that a command copies between have one
 * shape, so they are joined, and all that reads or writes any of them then moves alike.
 */
import { getOrMake } from '../core/collections.js';
import type { Id } from '../core/id.js';
import { ITEM_STACK } from '../schemas/items/migrations/stack.js';
import { BLOCK_ENTITY } from '../schemas/nbt/migrations/block-entity.js';
import { ENTITY } from '../schemas/nbt/migrations/entity.js';
import { ITEM_TEXT } from '../schemas/text/migrations/in-nbt.js';
import type { Origin } from '../schemas/vocabulary/migration.js';

/** `entity`, `block`, `item` or `text`, and then the steps of a path: `item.tag.display.Lore`. */
type Shape = string;

const ITEM =
  /^(?:(?:entity|block)\.(?:SelectedItem|Item|item|SaddleItem|ArmorItem|DecorItem|FireworksItem|Trident|Book|RecordItem|body_armor_item|equipment\.\w+|Offers\.Recipes\.\[\]\.(?:buyB?|sell)|(?:Inventory|\w*Items)\.\[\])|item\.(?:tag\.ChargedProjectiles\.\[\]|components\.(?:(?:bundle_contents|charged_projectiles)\.\[\]|container\.\[\]\.item)))$/;
const TEXT =
  /^(?:(?:entity|block)\.(?:CustomName|text|Text\d|LastOutput|\w+_text\.messages\.\[\])|item\.tag\.(?:display\.(?:Name|Lore\.\[\])|pages\.\[\])|item\.components\.(?:custom_name|item_name|lore\.\[\]))$/;
/** By the shape that has them: the lists and compounds whose inside has changed in some release. */
const CHANGEABLE: Readonly<Record<string, RegExp>> = {
  entity:
    /^(?:Inventory|HandItems|ArmorItems|equipment|ActiveEffects|active_effects|[Aa]ttributes|Offers|Passengers|SpawnData|SpawnPotentials|RootVehicle|Leash)$/,
  block: /^(?:Items|SpawnData|SpawnPotentials|front_text|back_text|SkullOwner|Patterns|[Bb]ees)$/,
  item: /^(?:tag|components)$/,
  'item.tag':
    /^(?:display|(?:Stored)?Enchantments|AttributeModifiers|(?:Block)?EntityTag|ChargedProjectiles|SkullOwner|Fireworks|Explosion|CustomPotionEffects|CanDestroy|CanPlaceOn|pages)$/,
  'item.components':
    /^(?:lore|(?:stored_)?enchantments|attribute_modifiers|(?:block_)?entity_data|container|bundle_contents|charged_projectiles|written_book_content|custom_model_data|dyed_color|can_break|can_place_on|food)$/,
};
const CHANGEABLE_INSIDE = /^(?:\[\]|Lore|[Mm]odifiers|Recipes|Properties|textures|Explosions|messages|pages)$/;
const MOST_STEPS = 8;
/** Their migrations know their own values by sight, so they are safe in a place that also holds other things. */
const EVIDENT = ['item', 'text'];
/** Two already put a place in doubt. Without a bound, a place that holds itself would gather them without end. */
const MOST_SHAPES = 4;

/** The shape at a step below another. Undefined where nothing has changed, as in the author's own data. */
function below(shape: Shape, step: string): Shape | undefined {
  const key = step.replace(/^minecraft:/, '');
  const path = `${shape}.${key}`;
  if (shape === 'text' || !/^[\w[\]]+$/.test(key) || path.split('.').length > MOST_STEPS) return undefined;
  if (TEXT.test(path)) return 'text';
  if (/^(?:entity\.EnderItems|entity\.Items|item\.tag\.BlockEntityTag\.Items)$/.test(path)) return 'block.Items';
  if (path === 'entity.Passengers.[]') return 'entity';
  if (ITEM.test(path)) return 'item';
  return (CHANGEABLE[shape] ?? CHANGEABLE_INSIDE).test(key) ? path : undefined;
}

export function shapeAt(root: 'entity' | 'block', steps: readonly string[]): Shape | undefined {
  return steps.reduce<Shape | undefined>((shape, step) => shape && below(shape, step), root);
}

/** A place in a storage, or several that have been joined. */
export class Place {
  private joined: Place | undefined;
  readonly children = new Map<string, Place>();
  readonly shapes = new Set<Shape>();
  /** What commands write here in so many words. */
  readonly literals = new Set<'string' | 'other'>();

  get main(): Place {
    let main: Place = this;
    while (main.joined) main = main.joined;
    if (main !== this) this.joined = main;
    return main;
  }

  /** Undefined unless all that is copied here has one shape. */
  get shape(): Shape | undefined {
    const shapes = [...this.main.shapes].filter(
      (shape, _, all) => shape !== 'block.Items' || !all.includes('entity.Inventory'),
    );
    return shapes.length === 1 ? shapes[0] : undefined;
  }

  /** Whether what has this shape moves here. */
  moves(shape: Shape): boolean {
    const isList = shape === 'entity.Inventory' || shape === 'block.Items';
    return this.shape !== undefined || isList || (EVIDENT.includes(shape) && this.main.shapes.has(shape));
  }

  at(steps: readonly string[]): Place {
    return steps.reduce((place, step) => getOrMake(place.children, step, () => new Place()).main, this.main);
  }

  join(other: Place): void {
    for (const waiting: [Place, Place][] = [[this, other]]; waiting.length; ) {
      const [a, b] = (waiting.pop() as [Place, Place]).map(({ main }) => main) as [Place, Place];
      if (a === b) continue;
      const [kept, gone] = a.children.size < b.children.size ? [b, a] : [a, b];
      gone.joined = kept;
      for (const shape of gone.shapes) kept.shapes.add(shape);
      for (const literal of gone.literals) kept.literals.add(literal);
      for (const [step, child] of gone.children) {
        const own = kept.children.get(step);
        if (own) waiting.push([own, child]);
        else kept.children.set(step, child);
      }
    }
  }
}

export class Copies {
  private readonly storages = new Place();

  placeOf(storage: Id, steps: readonly string[]): Place {
    return this.storages.at([storage, ...steps]);
  }

  /** Passes each shape down to the places inside it. Call it when all copies are known. */
  settle(): void {
    const all = new Set([this.storages]);
    for (const place of all) for (const child of place.children.values()) all.add(child.main);
    const waiting = [...all].flatMap((place) => [...place.shapes].map((shape) => ({ place, shape })));
    for (const { place, shape } of waiting) {
      for (const [step, { main }] of place.children) {
        const inner = below(shape, step);
        if (!inner || main.shapes.has(inner) || (main.shapes.size >= MOST_SHAPES && !EVIDENT.includes(inner))) continue;
        main.shapes.add(inner);
        waiting.push({ place: main, shape: inner });
      }
    }
  }

  find(storage: Id, steps: readonly string[]): Place | undefined {
    return steps.reduce((place, step) => place?.children.get(step)?.main, this.storages.children.get(storage)?.main);
  }

  meetsCopy(storage: Id, steps: readonly string[]): boolean {
    let place = this.storages.children.get(storage)?.main;
    for (const step of steps) {
      if (!place || place.shapes.size) break;
      place = place.children.get(step)?.main;
    }
    return Boolean(place?.shapes.size);
  }

  originOf(storage: Id, steps: readonly string[], isString: boolean): Origin | undefined {
    const place = this.find(storage, steps);
    const evident = isString ? 'text' : 'item';
    const [root, ...path] = (place?.shapes.has(evident) ? evident : place?.shape)?.split('.') ?? [];
    const kind = { entity: ENTITY, block: BLOCK_ENTITY, item: ITEM_STACK, text: ITEM_TEXT }[root ?? ''];
    return kind && { kind, path: path.join('.').replaceAll('.[]', '[]') };
  }
}
