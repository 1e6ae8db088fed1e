import type { Id } from '../../core/id.js';
import type { Resource } from '../../load/stack.js';
import { CLIENT_USE } from '../../schemas/assets/client-uses.js';
import { ASSET_USE, fileIdOf } from '../../schemas/assets/parts.js';
import type { StackContext } from '../../semantics/pass.js';
import { MODEL_OUTLINE } from './outline.js';

export const TEXTURES = 'assets/textures';

/** The files of a kind that the game reads and that are reported on. */
export function ownWinners({ stack }: StackContext, kind: string): Resource[] {
  const winners = Array.from(stack.ofKind(kind).values(), (files) => files.at(-1) as Resource);
  return winners.filter(({ pack }) => pack.linted);
}

export interface Usage {
  /** The textures that models name. */
  readonly sprites: ReadonlySet<Id>;
  /** Whether any file names it. */
  isNamed(registry: string, id: Id): boolean;
}

export function usageOf(context: StackContext): Usage {
  const sprites = new Set<Id>();
  const named = new Set<string>();
  for (const { value: outline } of context.facts(MODEL_OUTLINE)) {
    for (const texture of outline?.textures.values() ?? []) sprites.add(texture);
    for (const model of [outline?.parent, ...(outline?.overrides ?? [])])
      if (model) named.add(`assets/models ${model}`);
  }
  for (const { value } of context.facts(ASSET_USE)) named.add(`${value.registry} ${fileIdOf(value)}`);
  for (const { value } of context.facts(CLIENT_USE))
    if (value.registry === TEXTURES) named.add(`${TEXTURES} ${value.id}`);
  return {
    sprites,
    isNamed: (registry, id) => (registry === TEXTURES && sprites.has(id)) || named.has(`${registry} ${id}`),
  };
}
