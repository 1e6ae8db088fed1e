import type { Id } from '../core/id.js';
import type { IdStatus, Ids } from '../core/ids.js';
import type { Kind } from '../game/kinds.js';
import type { Target } from '../game/target.js';
import type { Stack } from '../load/stack.js';
import type { Workspace } from '../load/workspace.js';
import type { Schema } from '../schemas/vocabulary/schema.js';
import type { FileContext, Pass } from './pass.js';

/** What a loader's conditions make of a JSON file. */
export interface Admission {
  /** With `no` the file is not checked. With `maybe` it is, but no fault of its content is reported. */
  readonly loads: 'yes' | 'no' | 'maybe';
  /** Top-level keys that the loader reads, so the file's schema does not call them unknown. */
  readonly ownKeys?: readonly string[];
  /** The key under which the real content lies, if it is wrapped. */
  readonly contentKey?: string;
}

export interface IdContext {
  readonly target: Target;
  readonly stack: Stack;
  readonly workspace: Workspace;
  /** The finished index, for a source that follows aliases. Do not ask it before `status` is called. */
  readonly ids: Ids;
}

export interface IdSource {
  /** Undefined leaves the answer to others. `present` from any source wins. */
  status(registry: string, id: Id): IdStatus | undefined;
  /** Candidates for "did you mean". */
  known?(registry: string): Iterable<Id>;
}

/** Support for a mod or a loader. */
export interface Plugin {
  readonly name: string;
  /** Whether it applies. It is asked once for each release. Without it, the plugin is always on. */
  readonly enabled?: (target: Target, workspace: Workspace) => boolean;
  /** Folders that the mod reads. */
  readonly kinds?: readonly Kind[];
  readonly passes?: readonly Pass[];
  /** New variants for the schemas that dispatch on a registry: `{ recipe_serializer: { 'mod:press': schema } }`. */
  readonly variants?: Readonly<Record<string, Readonly<Record<Id, Schema>>>>;
  /** Replaces a schema that is marked `extensible(name, ...)`. It is given the schema that it replaces. */
  readonly extend?: Readonly<Record<string, (base: Schema) => Schema>>;
  /** Runs before the schema of every JSON file. */
  readonly admit?: (file: FileContext) => Admission | undefined;
  /** What the mod knows of ids that no pack defines. It is asked once for each release. */
  readonly ids?: (context: IdContext) => IdSource;
}
