import { getOrMake } from '../../core/collections.js';
import type { ResolvedTags } from '../../semantics/tags/resolve.js';
import type { RecipeLayout, Slot } from './layout.js';

/** The items that a slot takes. A tag whose items are not known stands for itself, so it still equals itself. */
export class SlotItems {
  private readonly known = new Map<Slot, ReadonlySet<string>>();

  constructor(private readonly tags: ResolvedTags) {}

  of(slot: Slot): ReadonlySet<string> {
    return getOrMake(this.known, slot, () => new Set(slot.split(' ').flatMap((name) => this.expand(name))));
  }

  private expand(name: string): string[] {
    if (!name.startsWith('#')) return [name];
    const { members, unknownTags } = this.tags.expand(name.slice(1));
    return [...members.keys(), ...Array.from(unknownTags, (tag) => `#${tag}`)];
  }

  /** An item that both take. */
  shared(a: Slot, b: Slot): string | undefined {
    const [first, second] = [this.of(a), this.of(b)];
    const [fewer, more] = first.size <= second.size ? [first, second] : [second, first];
    for (const item of fewer) if (more.has(item)) return item;
    return undefined;
  }

  covers(wide: Slot, narrow: Slot): boolean {
    const items = this.of(wide);
    for (const item of this.of(narrow)) if (!items.has(item)) return false;
    return true;
  }
}

type Fits = (a: Slot, b: Slot) => boolean;

function mirrored(slots: readonly Slot[], width: number): Slot[] {
  return slots.map((_slot, index) => slots[index - (index % width) + width - 1 - (index % width)] as Slot);
}

/** Gives each of `own` a different one of `other` that fits it (Kuhn's algorithm). */
function assign(own: readonly Slot[], other: readonly Slot[], fits: Fits): [Slot, Slot][] | undefined {
  const holders: (Slot | undefined)[] = [];
  const place = (slot: Slot, tried: Set<number>): boolean =>
    other.some((candidate, index) => {
      if (tried.has(index) || !fits(slot, candidate)) return false;
      tried.add(index);
      const holder = holders[index];
      if (holder !== undefined && !place(holder, tried)) return false;
      holders[index] = slot;
      return true;
    });
  if (own.length !== other.length || !own.every((slot) => place(slot, new Set()))) return undefined;
  return other.map((slot, index) => [holders[index] as Slot, slot]);
}

/** A way to lay the slots of two recipes over each other so that every pair fits. */
export function pairSlots(a: RecipeLayout, b: RecipeLayout, fits: Fits): [Slot, Slot][] | undefined {
  if (a.width === undefined || b.width === undefined)
    return assign(a.slots.filter(Boolean), b.slots.filter(Boolean), fits);
  if (a.width !== b.width || a.slots.length !== b.slots.length) return undefined;
  const lieOver = (slots: readonly Slot[]): boolean => slots.every((slot, index) => fits(a.slots[index] as Slot, slot));
  const slots = [b.slots, ...(b.mirrors ? [mirrored(b.slots, b.width)] : [])].find(lieOver);
  return slots?.flatMap((slot, index) => (slot ? [[a.slots[index] as Slot, slot] as [Slot, Slot]] : []));
}

/** Whether every input of `narrow` also makes `wide`. */
export function coversRecipe(wide: RecipeLayout, narrow: RecipeLayout, items: SlotItems): boolean {
  const isOrderStricter = wide.width !== undefined && narrow.width === undefined && narrow.slots.length > 1;
  return !isOrderStricter && pairSlots(wide, narrow, (a, b) => items.covers(a, b)) !== undefined;
}
