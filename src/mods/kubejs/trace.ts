import type { Finding } from '../../plugin-api.js';
import type { Branch, Spot, Text } from './follow/values.js';

/**
 * What a script takes an id for. `slot` is an ingredient of a shaped recipe, and `argument` anything given to a mod's
 * recipe. `stray` is a string that was not followed to any use.
 */
export type Role = 'result' | 'ingredient' | 'slot' | 'stack' | 'argument' | 'filter' | 'entry' | 'listener' | 'stray';

export interface Use {
  readonly role: Role;
  readonly registry: string;
  readonly id: string;
  readonly text: Text;
  readonly branch: Branch;
  /** The id may be of another registry, such as a fluid's or a gas's. */
  readonly isLoose: boolean;
}

/** Something that a script makes. Without a registry, that is not known; `id` may have holes. */
export interface Made {
  readonly registry: string | undefined;
  readonly id: string;
  readonly at: Spot;
  readonly branch: Branch;
  /** An add-on or a fluid makes further ids from this one. */
  readonly isStem?: boolean;
  /** The textures that its generated model names. Undefined if it has another model. */
  textures?: readonly (Text | string)[] | undefined;
}

export interface AddedRecipe {
  readonly branch: Branch;
  /** As the script writes it, or as its mod builds it. */
  id?: { readonly text: Text; readonly name: string } | undefined;
}

/** A recipe of a mod's type. */
export interface TypedRecipe {
  readonly type: string;
  readonly at: Spot;
  readonly branch: Branch;
  /** Undefined unless it is written as JSON, and all its keys are known. */
  readonly keys: ReadonlyMap<string, Spot> | undefined;
}

export interface Listener extends Spot {
  /** `ServerEvents`, or `onEvent` and the other globals of one version of KubeJS. */
  readonly group: string;
  readonly name: string | undefined;
  readonly branch: Branch;
}

/** What following one script has shown. It holds for any release. */
export class Trace {
  readonly uses: Use[] = [];
  readonly made: Made[] = [];
  readonly recipes: AddedRecipe[] = [];
  readonly typed: TypedRecipe[] = [];
  readonly listeners: Listener[] = [];
  /** `replaceInput` or `replaceOutput` of one item in one recipe. */
  readonly replacements: { readonly recipe: string; readonly item: Text; readonly branch: Branch }[] = [];
  readonly faults: { readonly finding: Finding; readonly at: Spot; readonly branch: Branch }[] = [];
  /** Ids that it holds without using them, so that it may define them in a way that was not followed. */
  readonly named = new Set<string>();
  /** Ids whose existence it tests. */
  readonly tested = new Set<string>();
  readonly commands: Text[] = [];
  drawsTextures = false;
  /** It was too long or too deep to follow to its end. */
  isCut = false;
}
