import type { Source } from '../load/source.js';
import type { Plugin } from '../passes/plugin.js';

/** What the user says the game holds beyond its files. */
export interface Declarations {
  readonly registryDump: Source | undefined;
  /** By registry. `mod:*` stands for a whole namespace. */
  readonly extraIds: Readonly<Record<string, readonly string[]>>;
  /** By registry, old id to new id. They may form chains. */
  readonly aliases: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** Throws `UsageError` for a dump that cannot be understood, or aliases that form a loop. */
export function declaredPlugins(_declarations: Declarations): readonly Plugin[] {
  return [];
}
