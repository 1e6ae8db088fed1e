import { addTo, getOrMake, groupBy } from '../../core/collections.js';
import type { Id } from '../../core/id.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';
import { resolveTags } from '../../semantics/tags/resolve.js';
import { vanillaFile } from '../../semantics/vanilla-files.js';
import { layoutOf, RECIPE_LAYOUT, type RecipeLayout, type Slot } from './layout.js';
import { coversRecipe, pairSlots, SlotItems } from './overlap.js';

export interface Rival {
  readonly id: Id;
  /** Undefined for a vanilla recipe. */
  readonly resource: Resource | undefined;
  readonly layout: RecipeLayout;
}

export interface Conflict {
  readonly recipe: Rival;
  readonly rival: Rival;
  /** Items that make both. */
  readonly inputs: readonly string[];
  /** One of the two has no input that is its own alone. */
  readonly isTotal: boolean;
}

/** Keeps the search linear. Recipes with the very same inputs are found whatever their number. */
const MOST_CANDIDATES = 256;

function makeTheSame(a: RecipeLayout, b: RecipeLayout): boolean {
  return a.item === b.item && a.count === b.count && a.components === b.components;
}

/** Packs switch a recipe off by making it from an item that players cannot get. */
const PLACEHOLDER = /^minecraft:(?:air|barrier|bedrock|structure_void)$/;

function isSwitchedOff({ slots }: RecipeLayout): boolean {
  return slots.every((slot) => !slot || PLACEHOLDER.test(slot));
}

function signatureOf({ slots }: RecipeLayout): string {
  return slots.filter(Boolean).sort().join();
}

/** The recipes of one station that fill the same number of slots. */
class Contest {
  private readonly bySlot = new Map<Slot, Rival[]>();
  private readonly slotsByItem = new Map<string, Slot[]>();
  private readonly bySignature = new Map<string, Rival[]>();
  private readonly neighbours = new Map<Slot, { slots: Set<Slot>; recipes: number }>();

  constructor(
    recipes: readonly Rival[],
    private readonly items: SlotItems,
  ) {
    for (const recipe of recipes) {
      addTo(this.bySignature, signatureOf(recipe.layout), recipe);
      for (const slot of new Set(recipe.layout.slots)) if (slot) addTo(this.bySlot, slot, recipe);
    }
    for (const slot of this.bySlot.keys()) for (const item of items.of(slot)) addTo(this.slotsByItem, item, slot);
  }

  /** The slots that share an item with this one, and how many recipes have them. */
  private neighboursOf(slot: Slot): { slots: Set<Slot>; recipes: number } {
    return getOrMake(this.neighbours, slot, () => {
      const slots = new Set<Slot>();
      for (const item of this.items.of(slot)) {
        for (const other of this.slotsByItem.get(item)?.slice(0, MOST_CANDIDATES) ?? []) slots.add(other);
      }
      let recipes = 0;
      for (const other of slots) recipes += this.bySlot.get(other)?.length ?? 0;
      return { slots, recipes };
    });
  }

  /**
   * A rival with other slots has a neighbour of every slot, and at least one that is not that slot itself. The search
   * starts from whichever of these fewer recipes have.
   */
  private slotsToSearch(own: readonly Slot[]): Iterable<Slot> {
    const rarest = own.map((slot) => this.neighboursOf(slot)).reduce((a, b) => (b.recipes < a.recipes ? b : a));
    const sharers = (slot: Slot): number => this.neighboursOf(slot).recipes - (this.bySlot.get(slot)?.length ?? 0);
    if (own.reduce((sum, slot) => sum + sharers(slot), 0) >= rarest.recipes) return rarest.slots;
    return own.flatMap((slot) => [...this.neighboursOf(slot).slots].filter((other) => other !== slot));
  }

  private candidates({ layout }: Rival): Rival[] {
    const own = [...new Set(layout.slots)].filter(Boolean);
    const around = own.map((slot) => this.neighboursOf(slot));
    const found = this.bySignature.get(signatureOf(layout))?.slice(0, MOST_CANDIDATES) ?? [];
    let tried = 0;
    for (const slot of this.slotsToSearch(own)) {
      for (const other of this.bySlot.get(slot) ?? []) {
        if (++tried > MOST_CANDIDATES) return found;
        if (around.every(({ slots }) => other.layout.slots.some((each) => slots.has(each)))) found.push(other);
      }
    }
    return found;
  }

  conflictOf(recipe: Rival): Conflict | undefined {
    const { items } = this;
    let partial: Conflict | undefined;
    for (const rival of this.candidates(recipe)) {
      if (makeTheSame(recipe.layout, rival.layout)) continue;
      const pairs = pairSlots(recipe.layout, rival.layout, (a, b) => items.shared(a, b) !== undefined);
      if (!pairs) continue;
      const inputs = pairs.map(([a, b]) => items.shared(a, b) as string);
      const isTotal =
        coversRecipe(recipe.layout, rival.layout, items) || coversRecipe(rival.layout, recipe.layout, items);
      if (isTotal) return { recipe, rival, inputs, isTotal };
      partial ??= { recipe, rival, inputs, isTotal };
    }
    return partial;
  }
}

/** Only `--game` has the files. */
function vanillaRecipes(context: StackContext): Rival[] {
  return [...(context.target.data.list('recipe')?.ids ?? [])].flatMap((id) => {
    const json = vanillaFile('recipe', id, context);
    const layout = json === undefined ? undefined : layoutOf(json);
    return layout ? { id, resource: undefined, layout } : [];
  });
}

/** At most one conflict for each recipe that `isWanted`, and each pair once. Later recipes are the ones blamed. */
export function findConflicts(context: StackContext, isWanted: (resource: Resource) => boolean): Conflict[] {
  const recipes: Rival[] = context
    .facts(RECIPE_LAYOUT)
    .filter(({ resource }) => !context.isConditional(resource) && context.targetOf(resource.pack) === context.target)
    .filter(({ value }) => !isSwitchedOff(value))
    .map(({ value, resource }) => ({ id: resource.id, resource, layout: value }));
  const isAsked = ({ resource }: Rival): boolean => resource !== undefined && isWanted(resource);
  if (!recipes.some(isAsked)) return [];
  const items = new SlotItems(context.derive(resolveTags).of('item'));
  const contests = groupBy(
    [...vanillaRecipes(context), ...recipes],
    ({ layout }) => `${layout.station} ${layout.slots.filter(Boolean).length}`,
  );
  const conflicts = new Map<Rival, Conflict>();
  for (const entrants of contests.values()) {
    const asked = entrants.filter(isAsked).reverse();
    const contest = asked.length ? new Contest(entrants, items) : undefined;
    for (const recipe of asked) {
      const conflict = contest?.conflictOf(recipe);
      if (conflict && conflicts.get(conflict.rival)?.rival !== recipe) conflicts.set(recipe, conflict);
    }
  }
  return [...conflicts.values()];
}
