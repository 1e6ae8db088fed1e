/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/**
 * What a fault costs, the gravest first: the world or the game does not start, the pack is not loaded, the file, tag or
 * entry is dropped at load, it fails when it is used, or nothing fails.
 */
export const IMPACTS = ['start', 'pack', 'file', 'run', 'none'] as const;
export type Impact = (typeof IMPACTS)[number];

/**
 * Files by path. A path that starts with `data/` or `assets/` lies in a pack whose pack.mcmeta is implied, and
 * `name.zip!/path` lies in an archive.
 */
export type ExampleFiles = Readonly<Record<string, string | Uint8Array | { readonly linkTo: string }>>;

/** Shown by `packlint explain`, and run as a test: `bad` must fire the rule and `good` must not. */
export interface RuleExample {
  /** The target version. Without it, the files decide. */
  readonly mc?: string;
  readonly loader?: string;
  readonly bad: ExampleFiles;
  readonly good: ExampleFiles;
  /** Files that both need. */
  readonly common?: ExampleFiles;
}

export interface Rule {
  /** Names the fault, in kebab case. Released ids never change. */
  readonly id: string;
  readonly severity: Severity;
  /** That of its usual finding. The default is `file` for an error and `none` for the rest. */
  readonly impact?: Impact;
  /** One sentence on what the rule finds. */
  readonly summary: string;
  /** What the game or the mod does about it, in a few sentences. */
  readonly game: string;
  readonly example: RuleExample;
}
