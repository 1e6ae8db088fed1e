import { getOrMake, groupBy } from '../core/collections.js';
import type { Version } from '../core/era.js';
import type { Id } from '../core/id.js';
import { declaredReleases } from '../engine/plan.js';
import type { Kind } from '../game/kinds.js';
import { RELEASES, type Release } from '../game/releases.js';
import type { Target } from '../game/target.js';
import type { Resource } from '../load/stack.js';
import { textOrNothing } from '../load/text.js';
import type { Pack } from '../load/workspace.js';
import { describeNote, type Note } from '../schemas/vocabulary/migration.js';

interface Remark {
  /** Into the original text. */
  readonly offset: number | undefined;
  readonly message: string;
  readonly help: string | undefined;
}

/** One file on its way to the new release. */
export class Sheet {
  readonly pack: Pack;
  /** Assign to these, and the file moves to where the game reads that id. */
  kind: Kind;
  id: Id;
  /** The new release has no use for what it said. */
  isDeleted = false;
  readonly tallies = new Map<string, number>();
  readonly notes: Remark[] = [];
  /** The releases that called for a change to it. */
  readonly changedFor = new Set<Version>();
  private read: string | undefined;
  private written: string | undefined;

  constructor(
    /** The file as it was. A new file has that of the file that it was made from. */
    readonly resource: Resource,
    /** The release that it is written for. */
    readonly from: Release,
    readonly isNew = false,
  ) {
    this.pack = resource.pack;
    this.kind = resource.kind;
    this.id = resource.id;
  }

  /** As reports show it, before any move. */
  get path(): string {
    return this.resource.file.path;
  }

  /** Empty if the file cannot be read, which the closing lint reports. */
  get original(): string {
    this.read ??= this.isNew ? '' : textOrNothing(this.resource.file);
    return this.read;
  }

  get text(): string {
    return this.written ?? this.original;
  }

  set text(text: string) {
    this.written = text;
  }

  get isEdited(): boolean {
    return this.written !== undefined && this.written !== this.original;
  }

  /** Counts a change. `what` names its kind, and `release` is the one that called for it. */
  changed(what: string, release: Version): void {
    this.tallies.set(what, (this.tallies.get(what) ?? 0) + 1);
    this.changedFor.add(release);
  }

  /** Puts a place of the original text on the to-do list. `message` says what changed in the game. */
  todo(offset: number | undefined, message: string, help?: string): void {
    this.notes.push({ offset, message, help });
  }

  /** Takes over what migrations did and left. `offset` places the notes that have no place of their own. */
  record(notes: readonly Note[], offset?: number): void {
    for (const note of notes) {
      if (note.todo === undefined) this.changed(describeNote(note), note.release);
      else this.todo(note.at ?? offset, describeNote(note), note.todo);
    }
  }
}

/** All the files that one upgrade moves, so that what writes data and what reads it can move together. */
export class Job {
  private readonly byKind: Map<string, Sheet[]>;
  private readonly done = new Map<Pack, boolean>();
  private readonly own: Set<string>;

  constructor(
    readonly to: Release,
    /** Those that the old release reads, the lowest pack first. */
    readonly files: Sheet[],
    readonly targetOf: (release: Release) => Target,
    private readonly kinds: readonly Kind[],
  ) {
    this.byKind = groupBy(files, ({ kind }) => kind.name);
    this.own = new Set(files.map(({ kind, id }) => `${kind.name} ${id}`));
  }

  /** Whether the packs have a file of their own for an id. */
  readonly defines = (kind: string, id: Id): boolean => this.own.has(`${kind} ${id}`);

  before(version: Version): Release {
    return RELEASES.findLast((release) => release.version < version) as Release;
  }

  /** The files that were of this kind at the start. */
  ofKind(kind: string): readonly Sheet[] {
    return this.byKind.get(kind) ?? [];
  }

  kindNamed(name: string): Kind {
    return this.kinds.find((kind) => kind.name === name) as Kind;
  }

  /** Whether a pack names the new release already, so that only `--from` says that it is older. */
  mayBeDone(pack: Pack): boolean {
    return getOrMake(this.done, pack, () => declaredReleases(pack)?.[0]?.family === this.to.family);
  }

  /** Adds a file, written for `from`, to the pack and the overlay of `beside`. */
  create(beside: Sheet, kind: string, id: Id, text: string, from: Release): Sheet {
    const sheet = new Sheet(beside.resource, from, true);
    Object.assign(sheet, { kind: this.kindNamed(kind), id, text });
    this.files.push(sheet);
    this.own.add(`${kind} ${id}`);
    return sheet;
  }
}
