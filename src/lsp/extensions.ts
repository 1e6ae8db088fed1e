/** What the server adds to the protocol. The VS Code extension imports this file, so it imports nothing. */

/** `initializationOptions`. */
export interface StartOptions {
  /** The plugins that a config names are code, so they run only where the user trusts the workspace. */
  readonly runPlugins?: boolean;
  /** The client shows the target itself, and wants `TARGET_CHANGED`. */
  readonly tellsTarget?: boolean;
}

/** A request with an optional `uri`, which gives a `TargetStatus` or null. */
export const TARGET_OF = 'packlint/targetOf';

/** A notification that `TARGET_OF` may have a new answer. */
export const TARGET_CHANGED = 'packlint/targetChanged';

export type TargetStatus =
  | { readonly releases: string; readonly reason: string; readonly notices: readonly string[] }
  | { readonly problem: string };
