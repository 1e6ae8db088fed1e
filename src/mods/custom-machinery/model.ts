import { defineFact, type Id, type Place } from '../../plugin-api.js';

/** What the cross-checks know of machines, recipes and upgrades, whether they come from files or from scripts. */

export interface Placed<T> {
  readonly value: T;
  readonly at: Place;
}

export type Mode = 'input' | 'output';

export interface Component {
  /** As in 1.21, so a slot of the upgrade variant is `item_upgrade`. */
  readonly type: string;
  readonly id: string | undefined;
  readonly mode: string;
  readonly capacity: number;
}

export interface Processor {
  readonly type: string;
  readonly cores: number;
}

/** A field that is undefined is inherited. */
export interface Machine {
  readonly parent: Placed<Id> | undefined;
  readonly takesParentRecipes: boolean;
  readonly hasModifiers: boolean;
  /** `unknown` if one could not be read, as nothing more should be said for that cause. */
  readonly components: readonly Component[] | 'unknown' | undefined;
  readonly processor: Processor | undefined;
  readonly shown: readonly { readonly type: 'item' | 'fluid'; readonly id: Placed<string> }[];
}

export interface Requirement {
  readonly type: string;
  readonly mode: Mode | undefined;
  readonly slot?: Placed<string> | undefined;
  readonly amount?: number | undefined;
  readonly at: Place;
}

export interface Recipe {
  readonly isCraft: boolean;
  /** Undefined if a script computes it. */
  readonly machine: Placed<Id> | undefined;
  readonly requirements: readonly Requirement[];
  /** Whether it may have requirements beyond those. */
  readonly isPartial: boolean;
  readonly cores?: Placed<readonly number[]> | undefined;
}

export interface Modifier {
  readonly requirement: string;
  readonly mode: Mode;
  readonly hasTarget: boolean;
  readonly at: Place;
}

export interface Upgrade {
  readonly machines: readonly Placed<Id>[];
  readonly modifiers: readonly Modifier[];
  readonly addsCores: boolean;
}

export const MACHINE_KIND = 'custommachinery:machine';
export const UPGRADE_KIND = 'custommachinery:upgrade';

export const MACHINE = defineFact<Machine>('custom machine');
export const RECIPE = defineFact<Recipe>('custom machine recipe');
export const UPGRADE = defineFact<Upgrade>('custom machine upgrade');
/** A machine that is named in the NBT of a block. */
export const MACHINE_IN_BLOCK = defineFact<Placed<Id>>('custom machine in a block');

export function modeOf(word: string | undefined): Mode | undefined {
  return word === 'input' || word === 'output' ? word : undefined;
}
