import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { libraries } from '../core/libraries.js';
import { isWithin } from '../core/paths.js';

/** A save or a branch switch is a burst of events. It is longer than the 50 ms in which chokidar drops repeats. */
const QUIET_MS = 70;
/** What a version control system, a package manager or a running game writes all the time. */
const BUSY = /[\\/](?:\.git|node_modules)(?:[\\/]|$)|\.(?:mca|log|lock)$/;
const OUT_OF_WATCHES = ['ENOSPC', 'EMFILE'];

/** Gathers the paths that change at or below some places, which need not exist. */
export class FileWatcher {
  private readonly changed = new Set<string>();
  private readonly watcher: import('chokidar').FSWatcher;
  private readonly ready: Promise<void>;
  private timer: NodeJS.Timeout | undefined;
  private failure: UsageError | undefined;
  private isClosed = false;
  private wake = (): void => {};

  constructor(
    private readonly places: readonly string[],
    cwd: string,
    isOwnOutput: (file: string) => boolean,
  ) {
    // A watch ends with its folder, which a branch switch may remove and bring back, so it starts further up.
    const tops = new Set(places.map((place) => (isWithin(place, cwd) ? cwd : path.dirname(place))));
    const ignored = (given: string): boolean => {
      const file = path.resolve(given);
      const place = places.find((each) => isWithin(file, each));
      return place
        ? BUSY.test(file.slice(place.length)) || isOwnOutput(file)
        : !places.some((each) => isWithin(each, file));
    };
    this.watcher = libraries.chokidar().watch([...tops], { ignored, ignoreInitial: true, atomic: false });
    this.watcher.on('all', (_event, file) => this.note(path.resolve(file)));
    this.watcher.on('error', (error) => this.fail(error as NodeJS.ErrnoException));
    this.ready = new Promise((resolve) => this.watcher.once('ready', () => resolve()));
  }

  covers(place: string): boolean {
    return this.places.some((each) => isWithin(place, each));
  }

  private note(file: string): void {
    this.changed.add(file);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.wake();
    }, QUIET_MS);
  }

  /** A file that cannot be read is the check's to report. */
  private fail({ code = '' }: NodeJS.ErrnoException): void {
    if (!OUT_OF_WATCHES.includes(code)) return;
    this.failure = new UsageError(
      `--watch cannot watch this many files (${code}); name fewer packs, or raise the system's limit.`,
    );
    this.wake();
  }

  async started(): Promise<void> {
    await this.ready;
    if (this.failure) throw this.failure;
  }

  /** The paths of the next burst of changes, or none once it is closed. */
  async next(): Promise<string[]> {
    while (!this.isClosed && !this.failure && (this.timer || !this.changed.size)) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    if (this.failure) throw this.failure;
    const changed = this.isClosed ? [] : [...this.changed];
    this.changed.clear();
    return changed;
  }

  close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.wake();
    return this.watcher.close();
  }
}
