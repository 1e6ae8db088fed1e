import path from 'node:path';
import { addTo, getOrMake } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { libraries } from '../core/libraries.js';
import { isWithin, shownPath } from '../core/paths.js';
import { missingMetadata, unsupportedArchive } from '../load/rules.js';
import { illegalPath } from '../passes/pack/rules.js';
import { commandSyntax } from '../semantics/commands/rules.js';
import { badEncoding } from '../syntax/file-rules.js';
import { Draft, type Move } from './draft.js';
import { applyEdits, type EditGroup } from './edits.js';
import { Guards } from './guards.js';
import type { Harm } from './harm.js';

const IN_CIRCLES = 'its fixes undo each other';
/** Errors of these rules are errors in every release, so their fixes take nothing from any. */
const TIMELESS_RULES = [badEncoding, commandSyntax, illegalPath, missingMetadata, unsupportedArchive];

function digestOf(bytes: Buffer): string {
  return libraries.crypto().createHash('sha256').update(bytes).digest('hex');
}

/** Turns the fixes of one run after another into a draft. */
export class Fixer {
  readonly draft = new Draft();
  /** Why fixes of the last round were not made, by the file or folder. */
  readonly objections = new Map<string, string>();
  /** Whether any fix was tried that another release might take amiss. */
  mayDependOnRelease = false;
  /** The files and folders that the last round changed. */
  touched: readonly string[] = [];
  private readonly guards: Guards;
  /** By the path on disk: the contents that a file has had since its first edit, and how many fixes that took. */
  private readonly histories = new Map<string, { states: string[]; fixes: number; isCircular: boolean }>();
  private readonly vacated = new Set<string>();

  constructor(
    private readonly cwd: string,
    given: readonly string[],
    private readonly harms: readonly Harm[] = [],
  ) {
    this.guards = new Guards(this.draft, cwd, given);
  }

  get fixes(): number {
    return [...this.histories.values()].reduce((sum, { fixes }) => sum + fixes, this.draft.moves.length);
  }

  /** Whether anything changed. Edits come first, as they name files by their paths before the moves. */
  round(diagnostics: readonly Diagnostic[]): boolean {
    this.objections.clear();
    const edits = new Map<string, EditGroup[]>();
    const moves = new Map<string, Move>();
    for (const { file, fix, rule, severity } of diagnostics) {
      if (!fix) continue;
      const absolute = path.resolve(this.cwd, file);
      if (this.wouldHarm(absolute)) continue;
      this.mayDependOnRelease ||= severity !== 'error' || !TIMELESS_RULES.some(({ id }) => id === rule);
      if ('edits' in fix) addTo(edits, absolute, fix.edits);
      else {
        const from = path.resolve(this.cwd, fix.move.from);
        moves.set(from, { from, to: path.resolve(this.cwd, fix.move.to) });
      }
    }
    const edited = [...edits].filter(([file, fixes]) => this.edit(file, fixes));
    const moved = [...moves.values()].filter((move) => this.move(move));
    this.touched = [...edited.map(([file]) => file), ...moved.flatMap(({ from, to }) => [from, to])];
    return this.touched.length > 0;
  }

  private wouldHarm(file: string): boolean {
    const origin = this.draft.origin(file);
    const harm = this.harms.findLast(({ pack, files }) => files?.includes(origin) ?? isWithin(origin, pack));
    return harm !== undefined && !this.isAllowed(harm.files ? file : harm.pack, harm.reason);
  }

  private isAllowed(place: string, objection: string | undefined): boolean {
    if (objection) this.objections.set(shownPath(this.cwd, place) || 'The pack', objection);
    return !objection;
  }

  private edit(file: string, fixes: readonly EditGroup[]): boolean {
    const { draft } = this;
    if (!this.isAllowed(file, this.guards.againstEdit(file))) return false;
    const before = draft.read(file);
    const history = getOrMake(this.histories, draft.origin(file), () => ({ states: [], fixes: 0, isCircular: false }));
    if (history.isCircular) return this.isAllowed(file, IN_CIRCLES);
    const { text, applied } = applyEdits(before.toString(), fixes);
    const after = Buffer.from(text);
    if (after.equals(before)) return false;
    const original = draft.rewrites.get(draft.origin(file))?.before;
    // Most files are edited once, and need no digest.
    if (original) history.states.push(digestOf(before));
    history.isCircular = original !== undefined && (after.equals(original) || history.states.includes(digestOf(after)));
    history.fixes = history.isCircular ? 0 : history.fixes + applied;
    draft.write(file, history.isCircular ? (original ?? before) : after);
    return true;
  }

  private move(move: Move): boolean {
    // An earlier move of this round may have taken it along.
    if (!this.draft.filesAt(move.from).length) return false;
    const objection = this.vacated.has(move.to) ? IN_CIRCLES : this.guards.againstMove(move);
    if (!this.isAllowed(move.from, objection)) return false;
    this.draft.move(move);
    this.vacated.add(move.from);
    return true;
  }
}
