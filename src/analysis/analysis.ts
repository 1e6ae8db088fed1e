import path from 'node:path';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { isWithin } from '../core/paths.js';
import { statOf } from '../load/sources/disk-tree.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import { KeptDisk } from '../load/sources/kept-disk.js';
import type { RunOptions } from '../policy/options.js';
import { Policy } from '../policy/policy.js';
import type { StackContext } from '../semantics/pass.js';
import { type Inspection, Opened } from './opened.js';

/** A file or a folder that was changed, added or removed. */
export interface FileUpdate {
  /** Absolute, or relative to the `cwd` of the options. */
  readonly path: string;
  /** Text that stands in for the file, such as an editor's unsaved buffer. Without it, the disk counts again. */
  readonly text?: string | undefined;
}

/** The longest that a check keeps the event loop to itself, but for one file or one pass. */
const SLICE_MS = 8;
/** Ends a check whose files have changed under it. What it had found of the others is kept. */
const SUPERSEDED = Symbol('superseded');

/** A project that stays open. A file's result stands while its bytes and the answers to its questions do. */
export class Analysis {
  private readonly cwd: string;
  private readonly policy: Policy;
  private readonly disk = new KeptDisk();
  /** The files whose content went into finding the packs and their releases. */
  private readonly readOnOpening = new Set<string>();
  private opening: Promise<Opened> | undefined;
  private opened: Opened | undefined;
  private lastOpening: Promise<unknown> = Promise.resolve();
  private revision = 0;
  private latest: Promise<LintResult | undefined> | undefined;

  constructor(private readonly options: RunOptions) {
    this.cwd = path.resolve(options.cwd ?? '.');
    this.policy = new Policy(options);
  }

  /** Takes note of changes. Nothing is checked until something is asked. */
  update(updates: readonly FileUpdate[]): void {
    const replaced: string[] = [];
    for (const { path: given, text } of updates) {
      const place = path.resolve(this.cwd, given);
      if (text === undefined) this.disk.reset(place);
      else this.disk.set(place, text);
      const isEdit = this.viewing(() => this.opened?.isResource(place) && statOf(place)?.isFile());
      if (isEdit) this.disk.forgetContent(place);
      else replaced.push(place);
      if (!isEdit || this.readOnOpening.has(place)) this.close();
      this.revision++;
      this.latest = undefined;
    }
    if (replaced.some((place) => this.isOfGame(place))) this.disk.forgetAll();
    else this.disk.forgetPlaces(replaced);
  }

  private isOfGame(place: string): boolean {
    const { game, registryDump } = this.options;
    return [game, registryDump].some((given) => given && isWithin(place, path.resolve(this.cwd, given)));
  }

  private close(): void {
    this.opening = undefined;
    this.opened = undefined;
  }

  private viewing<T>(work: () => T): T {
    return viewingDraft(this.disk, work);
  }

  private async open(): Promise<Opened> {
    while (!this.opened) {
      // One at a time, as each notes what is read meanwhile.
      this.opening ??= this.lastOpening.then(() =>
        this.viewing(() => this.disk.noting(this.readOnOpening, () => Opened.open(this.policy, this.disk))),
      );
      const { opening } = this;
      this.lastOpening = Promise.allSettled([opening]).then(() => undefined);
      await this.lastOpening;
      if (opening === this.opening) this.opened = await opening;
    }
    return this.opened;
  }

  /** All diagnostics, as `lint` would give them now. Throws `UsageError`, and can be asked again after a change. */
  async result(): Promise<LintResult> {
    for (;;) {
      const result = await this.attempt();
      if (result) return result;
    }
  }

  /** As `result`, but undefined if an update overtakes it, for a client that would rather wait than start again. */
  attempt(): Promise<LintResult | undefined> {
    this.latest ??= this.check();
    return this.latest;
  }

  private async check(): Promise<LintResult | undefined> {
    const { revision } = this;
    let sliceEnd = performance.now() + SLICE_MS;
    const yieldTurn = async (): Promise<void> => {
      await new Promise(setImmediate);
      if (revision !== this.revision) throw SUPERSEDED;
      sliceEnd = performance.now() + SLICE_MS;
    };
    try {
      const opened = await this.open();
      const pause = (): Promise<void> | undefined => (performance.now() < sliceEnd ? undefined : yieldTurn());
      const examination = await this.viewing(() => opened.examine(pause));
      if (revision === this.revision) return this.viewing(() => this.policy.folded(this.policy.apply(examination)));
    } catch (error) {
      if (revision === this.revision) throw error;
    }
    return undefined;
  }

  /** What one file's own check finds, at once. What it breaks elsewhere, or others in it, comes with `result`. */
  async diagnosticsOf(file: string): Promise<readonly Diagnostic[]> {
    const opened = await this.open();
    return this.viewing(() => opened.examineFile(path.resolve(this.cwd, file)));
  }

  /** What the game takes a file for, newest release first. Empty if it does not read the file. No file is checked. */
  async inspect(file: string): Promise<readonly Inspection[]> {
    const opened = await this.open();
    return this.viewing(() => opened.inspect(path.resolve(this.cwd, file)));
  }

  /** The checked stacks, one for each run of releases, from which the graph derives. */
  async stacks(): Promise<readonly StackContext[]> {
    for (;;) {
      const attempt = this.attempt();
      if ((await attempt) && attempt === this.latest && this.opened) return this.opened.stacks;
    }
  }
}

/** Nothing is read until something is asked. Throws `UsageError` for wrong options. */
export function openAnalysis(options: RunOptions = {}): Analysis {
  return new Analysis(options);
}
