import path from 'node:path';
import { type Analysis, type FileUpdate, openAnalysis } from '../analysis/analysis.js';
import { BASELINE_NAME } from '../config/baseline-file.js';
import { CONFIG_NAME } from '../config/find.js';
import { groupBy } from '../core/collections.js';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { UsageError } from '../core/errors.js';
import { IN_ARCHIVE, isWithin } from '../core/paths.js';
import { afterEdit, type Carried, carriedFrom, NOTHING_CARRIED, withCarried } from '../editor/carried.js';
import type { Document } from '../editor/document.js';
import type { StackContext } from '../semantics/pass.js';
import type { Buffers } from './buffers.js';
import { type FolderSettings, settingsIn } from './folder-settings.js';

/** The pause in typing after which the whole project is checked. */
const QUIET_MS = 150;

export interface FolderListener {
  /** The findings of these files may have changed. */
  changed(folder: Folder, files: Iterable<string>): void;
  /** The whole has been checked, or could not be. */
  checked(folder: Folder): void;
  crashed(error: unknown): void;
}

/** One project, as `packlint` sees it when it is run in a folder, with the editor's text laid over it. */
export class Folder {
  settings: FolderSettings | undefined;
  /** The last check of the whole. */
  result: LintResult | undefined;
  /** Why there is none. */
  problem: string | undefined;
  private analysis: Promise<Analysis>;
  private findings = new Map<string, readonly Diagnostic[]>();
  /** For the files that were edited since that check. */
  private readonly carried = new Map<string, Carried>();
  /** Of the open files. For any other than a resource, such as a script, only the whole check has findings. */
  private readonly isResource = new Map<string, boolean>();
  private edits: Promise<unknown> = Promise.resolve();
  private revision = 0;
  private checkedRevision = -1;
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    readonly root: string,
    private readonly runPlugins: boolean,
    private readonly buffers: Buffers,
    private readonly listener: FolderListener,
  ) {
    this.analysis = this.open();
    this.change(() => this.analysis);
  }

  private async open(): Promise<Analysis> {
    let settings = await settingsIn(this.root, this.runPlugins).catch((error: unknown) => this.unset(error));
    let analysis: Analysis;
    try {
      analysis = openAnalysis(settings.options);
    } catch (error) {
      settings = this.unset(error);
      analysis = openAnalysis(settings.options);
    }
    this.settings = settings;
    analysis.update([...this.buffers.entries()].map(([file, { text }]) => ({ path: file, text })));
    return analysis;
  }

  private unset(error: unknown): FolderSettings {
    const fault = new UsageError(this.explain(error));
    return { options: { cwd: this.root }, configFile: undefined, notices: [], fault };
  }

  private explain(error: unknown): string {
    if (!(error instanceof UsageError)) this.listener.crashed(error);
    return error instanceof Error ? error.message : String(error);
  }

  /** A run that cannot happen has no answers. `problem` says why. */
  private async ask<T>(question: (analysis: Analysis) => Promise<readonly T[]>): Promise<readonly T[]> {
    try {
      return await question(await this.analysis);
    } catch (error) {
      this.explain(error);
      return [];
    }
  }

  /** Changes reach the analysis one after another, in the order in which they came. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.edits.then(work);
    this.edits = done.catch((error: unknown) => this.listener.crashed(error));
    return done;
  }

  private updateOf(file: string): FileUpdate {
    return { path: file, text: this.buffers.get(file)?.text };
  }

  /** The pause counts from when the change has been dealt with, and the next change ends the check. */
  private change(work: () => Promise<unknown>): void {
    const revision = ++this.revision;
    const checkSoon = (): void => {
      if (revision !== this.revision || this.isClosed) return;
      this.timer = setTimeout(() => this.check().catch((error: unknown) => this.listener.crashed(error)), QUIET_MS);
    };
    clearTimeout(this.timer);
    this.inTurn(work).then(checkSoon, checkSoon);
  }

  findingsOf(file: string): readonly Diagnostic[] {
    return this.findings.get(file) ?? [];
  }

  faultyFiles(): Iterable<string> {
    return this.findings.keys();
  }

  /** Whether some of a file's findings are from before its last edit. */
  isBehind(file: string): boolean {
    return (
      this.checkedRevision !== this.revision &&
      (this.isResource.get(file) === false || !!this.carried.get(file)?.added.length)
    );
  }

  /** A file was opened, or changed from `before`. Its own findings are given at once. */
  edited(file: string, before: string): void {
    const update = this.updateOf(file);
    this.change(async () => {
      const ownFindings = (): Promise<readonly Diagnostic[]> =>
        this.isResource.get(file) === false
          ? Promise.resolve([])
          : this.ask((analysis) => analysis.diagnosticsOf(file));
      const shown = this.findingsOf(file);
      const old = this.carried.get(file) ?? (this.result ? carriedFrom(shown, await ownFindings()) : NOTHING_CARRIED);
      const carried = afterEdit(old, before, update.text ?? '');
      this.carried.set(file, carried);
      (await this.analysis).update([update]);
      if (!this.isResource.has(file))
        this.isResource.set(file, (await this.ask((analysis) => analysis.inspect(file))).length > 0);
      // The findings of a text that has been typed over would be put in the wrong places.
      if (this.buffers.get(file)?.text !== update.text) return;
      this.findings.set(file, withCarried(await ownFindings(), carried));
      this.listener.changed(this, [file]);
    });
  }

  /** Files or folders were changed on disk, or closed in the editor. */
  changedOnDisk(places: readonly string[]): void {
    const { configFile, baselineFile } = this.settings ?? {};
    const isSetting = (place: string): boolean =>
      [CONFIG_NAME, BASELINE_NAME].includes(path.basename(place)) ||
      [this.root, configFile, baselineFile].some((file) => file && isWithin(file, place));
    this.change(async () => {
      this.isResource.clear();
      if (this.settings?.fault || places.some(isSetting)) this.analysis = this.open();
      else (await this.analysis).update(places.map((place) => this.updateOf(place)));
    });
  }

  private async check(): Promise<void> {
    const { revision } = this;
    const isWanted = (): boolean => revision === this.revision && revision !== this.checkedRevision && !this.isClosed;
    // What "fix all" tries out ends an attempt too, and is no change.
    while (isWanted()) {
      await this.edits;
      const outcome = await (await this.analysis).attempt().catch((error: unknown) => this.explain(error));
      if (outcome !== undefined && isWanted()) this.take(outcome);
    }
  }

  /** Resolves once the findings of all files are current. */
  async settle(): Promise<void> {
    while (this.checkedRevision !== this.revision && !this.isClosed) await this.check();
  }

  private take(outcome: LintResult | string): void {
    const before = this.findings;
    this.checkedRevision = this.revision;
    this.result = typeof outcome === 'string' ? undefined : outcome;
    this.problem = typeof outcome === 'string' ? outcome : undefined;
    this.findings = groupBy(this.result?.diagnostics ?? [], ({ file }) => this.pathOf(file));
    this.carried.clear();
    this.listener.changed(this, new Set([...before.keys(), ...this.findings.keys()]));
    this.listener.checked(this);
  }

  /** A file in an archive has no place of its own in an editor, so this gives the archive. */
  pathOf(shown: string): string {
    return path.resolve(this.root, shown.replace(IN_ARCHIVE, ''));
  }

  async documentOf(file: string, text: string): Promise<Document | undefined> {
    await this.edits;
    const [found] = await this.ask((analysis) => analysis.inspect(file));
    return found && { text, resource: found.resource, scope: found.scope };
  }

  /** The releases that a file is checked for, oldest first. */
  async releasesOf(file: string): Promise<string[]> {
    await this.edits;
    return (await this.ask((analysis) => analysis.inspect(file))).toReversed().flatMap(({ releases }) => releases);
  }

  /** Resolves once the edits so far have their own findings. */
  async catchUp(): Promise<void> {
    await this.edits;
  }

  /** Newest first. */
  async stacks(): Promise<readonly StackContext[]> {
    await this.edits;
    return (await this.ask((analysis) => analysis.stacks())).toReversed();
  }

  /** What a file's own check would find in another text. */
  diagnosticsWith(file: string, text: string): Promise<readonly Diagnostic[]> {
    return this.inTurn(() =>
      this.ask((analysis) => {
        analysis.update([{ path: file, text }]);
        return analysis.diagnosticsOf(file).finally(() => analysis.update([this.updateOf(file)]));
      }),
    );
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
  }
}
