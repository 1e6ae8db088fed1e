import type { FactType } from '../core/fact.js';
import type { FileFinding, Finding, SourceFile } from '../core/finding.js';
import type { Ids } from '../core/ids.js';
import type { Reference } from '../core/reference.js';
import type { Rule } from '../core/rule.js';
import type { Value } from '../core/value.js';
import type { Kind } from '../game/kinds.js';
import type { Target } from '../game/target.js';
import type { Resource, Stack } from '../load/stack.js';
import type { Pack, Workspace } from '../load/workspace.js';
import type { CommandCheck } from '../schemas/vocabulary/commands.js';
import type { Schema } from '../schemas/vocabulary/schema.js';
import type { Extensions, Scope } from '../schemas/vocabulary/walk.js';
import type { CommandVisitor } from './commands/visitor.js';

/** Checking a file is a pure function of its bytes, the target and the ids. Keep no state between files. */
export interface FileContext extends Scope {
  readonly resource: Resource;
  readonly extensions: Tools;
  /** The file's text, read once however many checks ask. */
  readonly text: string;
  /** The content of a JSON file. The checks of a file that does not parse are not run. */
  readonly json: Value;
  /** Whether the game has refused the file so far. */
  readonly rejected: boolean;
  report(finding: Finding): void;
  /** Reports a fault for which the game refuses the file. `effect` defaults to what that means for its kind. */
  reject(finding: Finding): void;
}

/** Called once for each file, so a visitor may keep state from line to line. */
export type VisitorFactory = (file: FileContext) => CommandVisitor;

/** What the passes that are on bring to the check of a file. */
export interface Tools extends Extensions {
  readonly visitors: readonly VisitorFactory[];
  readonly passes: readonly Pass[];
}

/** A reference with the file that holds it. */
export interface Mention extends Reference {
  readonly file: SourceFile;
  /** Undefined in a file that lies in no pack, such as a script. */
  readonly resource?: Resource | undefined;
}

export interface Fact<T> {
  readonly value: T;
  readonly resource: Resource;
}

export interface StackContext {
  readonly target: Target;
  readonly ids: Ids;
  /** For checking a value or a command that lies in no file. Its facts are dropped. */
  readonly scope: Scope & { readonly extensions: Tools };
  readonly stack: Stack;
  readonly workspace: Workspace;
  /** Every kind that is read: the game's and those of the plugins that are on. */
  readonly kinds: readonly Kind[];
  /** The target that a pack is read with. It differs from `target` for a pack that does not declare this release. */
  targetOf(pack: Pack): Target;
  /** What the files that the game reads left behind, rejected files included, from the lowest pack up. */
  facts<T>(type: FactType<T>): readonly Fact<T>[];
  /** The facts of one library file of a kind that no pass reads in libraries. It is checked on the first request. */
  libraryFacts<T>(resource: Resource, type: FactType<T>): readonly T[];
  /** The first fault for which the game refuses this file, if it does. */
  rejection(resource: Resource): Finding | undefined;
  readonly rejections: ReadonlyMap<Resource, Finding>;
  /** Whether a load condition switches the file off, or may. */
  isConditional(resource: Resource): boolean;
  /** Runs `work` as a further check of one file. Its findings are returned, not reported, and its facts dropped. */
  probe(resource: Resource, work: (file: FileContext) => void): readonly Finding[];
  /** The fault for which the game would refuse a file among other ids. Nothing of that check is reported or kept. */
  rejectionAmong(ids: Ids, resource: Resource): Finding | undefined;
  /** A result that several passes need, worked out once for each stack. */
  derive<T>(work: (context: StackContext) => T): T;
  /** Findings in the files of libraries are left out. */
  report(finding: FileFinding): void;
  /** For a fault that is the user's to fix although it lies in a library, such as a mod's missing dependency. */
  reportInLibrary(finding: FileFinding): void;
  /** Counts a file that no kind reads, such as a script, among those that were checked. */
  countChecked(file: SourceFile): void;
  /** Adds a line to the summary on what went unchecked. */
  notice(text: string): void;
}

export interface Pass {
  readonly name: string;
  readonly rules: readonly Rule[];
  /** The shape of each kind of JSON file, by the name of the kind. `tags/*` stands for every tag kind. */
  readonly schemas?: Readonly<Record<string, Schema>>;
  /** Further checks of single files, by the name of the kind. They run after the schemas. */
  readonly files?: Readonly<Record<string, (file: FileContext) => void>>;
  /** Judges every command, one with a `fault` too. */
  readonly command?: CommandCheck;
  /** Follows the commands of each function, after they have been judged. */
  readonly visitor?: VisitorFactory;
  /** The kinds whose files in libraries are checked too, because `stack` needs their facts. */
  readonly readsLibraries?: readonly string[];
  /** What files outside the packs, such as scripts, define and name. The graph asks once for each release. */
  readonly mentions?: (context: StackContext) => Iterable<Mention>;
  /** Runs once for each release, after all files. */
  readonly stack?: (context: StackContext) => void;
  /** Runs on every finding after all that, to say what the rest of the stack makes of it. */
  readonly revise?: (finding: FileFinding, context: StackContext) => FileFinding;
}
