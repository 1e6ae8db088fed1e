/** How the old form of a value becomes the new. `upgrade`, `--fix` and the quick fixes all run these. */
import { groupBy, once } from '../../core/collections.js';
import { type Era, includes, toVersion, type Version, versionName } from '../../core/era.js';
import { type Id, qualify } from '../../core/id.js';
import { familyStarts } from '../../game/releases.js';
import { renames } from '../../game/rename-table.js';
import { MODERN_SNBT } from '../../syntax/eras.js';
import { editInString } from '../../syntax/tree/document.js';
import { Node, type Syntax } from '../../syntax/tree/node.js';

/** One thing that one release changed. */
export interface Migration {
  readonly release: Version;
  /** What changed in the game, in lower case and without the release: "item NBT became components". */
  readonly change: string;
  /** Changes the node in place, and calls `step.todo` for what it cannot. It must leave the new form alone. */
  apply(node: Node, step: Step): void;
  /** The old form is still read, but means something else. So only the release of the pack can tell the two apart. */
  readonly isSilent?: boolean;
}

export function migration(release: string, change: string, apply: Migration['apply']): Migration {
  return { release: toVersion(release), change, apply };
}

export function changedMeaning(release: string, change: string, apply: Migration['apply']): Migration {
  return { ...migration(release, change, apply), isSilent: true };
}

interface SubjectSpec {
  /** Calls `step.visit` and `step.rename` for what the node holds, in the shape that it has before `step.release`. */
  parts?(node: Node, step: Step): void;
  /** Those of one release run in this order, after the parts have been moved to that release. */
  readonly migrations?: readonly Migration[];
}

/** A kind of value that has a history, such as an item stack or a loot function. */
export type Subject = () => {
  readonly parts: SubjectSpec['parts'];
  readonly byRelease: ReadonlyMap<Version, readonly Migration[]>;
};

/** Nothing is built until the first use, and subjects may refer to each other. */
export function subject(declare: () => SubjectSpec): Subject {
  return once(() => {
    const { parts, migrations = [] } = declare();
    return { parts, byRelease: groupBy(migrations, ({ release }) => release) };
  });
}

/**
 * `whole` makes a new thing, so an absent key has its default. `merge` changes one, `placed` changes one that has
 * just been made, and `test` looks for one.
 */
export type Use = 'whole' | 'merge' | 'placed' | 'test';

/** What the place of a value says about it. */
export interface Setting {
  /** Holds for the parts too. */
  readonly use?: Use | undefined;
  /** The item, entity type or block that the value belongs to. */
  readonly owner?: Id | undefined;
}

/** A change that was made, or with `todo` one that needs a person. */
export interface Note {
  readonly release: Version;
  readonly change: string;
  /** An offset in the text that was parsed. */
  readonly at: number | undefined;
  /** What to do. */
  readonly todo?: string;
}

/** A move from one release to a later one. */
export interface Journey {
  readonly from: Version;
  readonly to: Version;
  /** Added to as the work goes. */
  readonly notes: Note[];
  /** Leaves out the changed meanings, where `from` is a guess, or all but them. */
  readonly only?: 'forms' | 'meanings' | undefined;
  /** Values that are written in another way than what surrounds them is used, as at the end of a path. */
  readonly uses?: ReadonlyMap<Node, Use> | undefined;
  /** The pack names `to` already, so a change that leaves no mark may have been made. */
  readonly mayBeDone?: boolean | undefined;
  /** Whether the packs have a file of their own for an id. */
  readonly defines?: ((registry: string, id: Id) => boolean) | undefined;
  /** What the packs as a whole say about their storages and entities. */
  readonly survey?: Survey | undefined;
}

/** A place in data of the game's, whose shape a copy of it shares. */
export interface Origin {
  readonly kind: Subject;
  readonly owner?: Id | undefined;
  /** An NBT path, which is empty for the whole value. */
  readonly path: string;
}

export interface Survey {
  /** What a storage holds a copy of at a path, in which `[]` stands for any element. */
  originOf(storage: Id, steps: readonly string[], isString: boolean): Origin | undefined;
  /** Whether a path leads to or into any copy. */
  meetsCopy(storage: Id, steps: readonly string[]): boolean;
  /** Whether all that is written there is a string, or none of it. */
  holdsStrings(storage: Id, steps: readonly string[]): boolean | undefined;
  /** The one type of all the entities that are summoned with a tag. */
  typeOfTagged(tag: string): Id | undefined;
}

const renamesByRelease = once(() =>
  groupBy(renames(), ({ done, registry, from }) => `${done.since} ${registry} minecraft:${from}`),
);
const renamedPaths = once(() => new Set(renames().map(({ from }) => from)));
const renamingReleases = once(() => new Set(renames().map(({ done }) => done.since)));
const oldNames = once(() => new Set(renames().map(({ from }) => from)));

/** Whether an id or a #tag of any registry is spelt like one that was renamed or removed. Nearly none is. */
export function mayBeRenamed(written: string): boolean {
  return renamedPaths().has(written.slice(Math.max(written.indexOf(':'), written.indexOf('#')) + 1));
}

export function snbtOf(version: Version): Syntax {
  return includes(MODERN_SNBT, version) ? 'snbt' : 'old-snbt';
}

/** The move of one value into one release from the one before it. */
export class Step {
  /** That of the running migration. */
  change = '';

  constructor(
    readonly journey: Journey,
    readonly release: Version,
    readonly use: Use = 'whole',
    readonly owner: Id | undefined = undefined,
    /** Of the nearest value that has a place. */
    private readonly at: number | undefined = undefined,
  ) {}

  /** Whether the release that is being left lies in `span`. */
  had(span: Era): boolean {
    return this.release > span.since && this.release <= span.until;
  }

  /** Whether no step came before. What has a syntax of its own, such as a command, goes the whole way in this one. */
  get isFirst(): boolean {
    return familyStarts().find((release) => release > this.journey.from) === this.release;
  }

  /** Whether the release that is being entered lies in `span`. */
  enters(span: Era): boolean {
    return includes(span, this.release);
  }

  /** Whether the journey ends in `span`. */
  endsIn(span: Era): boolean {
    return includes(span, this.journey.to);
  }

  /** Where a node lies, or else the nearest value around it that has a place. */
  placeOf(node: Node | undefined): number | undefined {
    return node?.start ?? this.at;
  }

  useOf(node: Node | undefined): Use {
    return (node && this.journey.uses?.get(node)) ?? this.use;
  }

  /** Moves a part into this release. */
  visit(kind: Subject, node: Node | undefined, { use = this.useOf(node), owner }: Setting = {}): void {
    if (!node) return;
    const { parts, byRelease } = kind();
    const step = new Step(this.journey, this.release, use, owner, node.start ?? this.at);
    parts?.(node, step);
    for (const { change, apply, isSilent } of byRelease.get(this.release) ?? []) {
      if (this.journey.only === (isSilent ? 'forms' : 'meanings')) continue;
      const edits = Node.edits;
      step.change = change;
      apply(node, step);
      if (Node.edits > edits) step.note(change, node);
    }
  }

  /** The same step, for a value that is used in another way. */
  using(use: Use): Step {
    return Object.assign(new Step(this.journey, this.release, use, this.owner, this.at), { change: this.change });
  }

  /** Moves each element of a list, or each value of a map. A merge replaces a list, so its elements are whole. */
  visitEach(kind: Subject, node: Node | undefined, setting?: Setting): void {
    if (!node) return;
    const isReplaced = node.isList && (setting?.use ?? this.useOf(node)) !== 'test';
    for (const entry of node.entries) this.visit(kind, entry.node, isReplaced ? { ...setting, use: 'whole' } : setting);
  }

  /** Moves a part that may be written as SNBT in a string. */
  visitSnbt(kind: Subject, node: Node | undefined, setting?: Setting): void {
    if (node?.string === undefined) {
      this.visit(kind, node, setting);
      return;
    }
    const inner = new Step(this.journey, this.release, this.useOf(node), undefined, node.start ?? this.at);
    editInString(node, snbtOf(this.release - 1), snbtOf(this.release), (root) => inner.visit(kind, root, setting));
  }

  /** Follows the renames in `game/rename-table.ts`, for an id, a #tag or a list of them. A removal is a to-do. */
  rename(registry: string, node: Node | undefined): void {
    if (!node || !renamingReleases().has(this.release)) return;
    for (const item of node.items) this.rename(registry, item);
    const renamed = node.string === undefined ? undefined : this.newName(registry, node.string, node);
    if (renamed !== undefined) node.become(renamed);
  }

  /** The same for the keys of a map. */
  renameKeys(registry: string, node: Node | undefined): void {
    if (!node || !renamingReleases().has(this.release)) return;
    for (const key of node.keys.filter(mayBeRenamed))
      node.rename(key, this.newName(registry, key, node.get(key)) ?? key);
  }

  /** What an id or a #tag is called from this release on, if that changes. A namespace is written if it was. */
  newName(registry: string, written: string, node?: Node): string | undefined {
    if (!renamingReleases().has(this.release) || this.journey.only === 'meanings' || !mayBeRenamed(written))
      return undefined;
    const hash = written.startsWith('#') ? '#' : '';
    if (!oldNames().has(written.slice(written.indexOf(':') + 1 || hash.length))) return undefined;
    const id = qualify(written.slice(hash.length));
    const [rename] = renamesByRelease().get(`${this.release} ${hash && 'tags/'}${registry} ${id}`) ?? [];
    if (!rename) return undefined;
    if (rename.same) {
      this.note('ids were renamed', node);
      return `${hash}${written.includes(':') ? 'minecraft:' : ''}${rename.to}`;
    }
    if (this.journey.defines?.(`${hash && 'tags/'}${registry}`, id)) return undefined;
    const nearest = rename.to ? `; the nearest is ${hash}minecraft:${rename.to}` : '';
    this.todo(node, `choose what takes its place${nearest}`, `${hash}${id} was removed`);
    return undefined;
  }

  /** Counts a change. `visit` does this for each migration that edits a node. */
  note(change: string, node?: Node): void {
    this.journey.notes.push({ release: this.release, change, at: this.placeOf(node) });
  }

  /** Leaves something to a person. `todo` says what to do, and `change` is that of the running migration. */
  todo(node: Node | undefined, todo: string, change = this.change): void {
    this.journey.notes.push({ release: this.release, change, at: this.placeOf(node), todo });
  }
}

/** One step for each release on the way that reads packs differently. */
export function stepsOf(journey: Journey): Step[] {
  const steps: Step[] = [];
  for (const release of familyStarts())
    if (release > journey.from && release <= journey.to) steps.push(new Step(journey, release));
  return steps;
}

/** Moves a value the whole way, release by release. */
export function migrate(kind: Subject, node: Node, journey: Journey, setting?: Setting): void {
  for (const step of stepsOf(journey)) step.visit(kind, node, setting);
}

/** Whether a journey passes into `span`. */
export function crosses({ from, to }: Journey, span: Era): boolean {
  return !includes(span, from) && includes(span, to);
}

/** Runs `work`, which parses a text of its own, and gives its notes their place in the text around that. */
export function placed<T>({ notes }: Journey, place: (at: number) => number | undefined, work: () => T): T {
  const first = notes.length;
  const result = work();
  for (const note of notes.splice(first)) notes.push({ ...note, at: place(note.at ?? 0) });
  return result;
}

/** "item NBT became components in 1.20.5". */
export function describeNote({ change, release }: Note): string {
  return `${change} in ${versionName(release)}`;
}
