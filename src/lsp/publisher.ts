import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import type { Buffers } from './buffers.js';
import { faultyFileOf, settingsFaultIn, toPublished } from './diagnostics.js';
import { TARGET_CHANGED } from './extensions.js';
import type { Folder, FolderListener } from './folder.js';
import type { Folders } from './folders.js';

const NONE = '[]';

/** Tells the editor what the folders find. */
export class Publisher implements FolderListener {
  /** What was last sent for each file, as a whole check changes little and editors redraw for every message. */
  private readonly sent = new Map<string, string>();
  private readonly told = new WeakMap<Folder, { readonly file: string | undefined; readonly words: string }>();

  constructor(
    private readonly connection: Connection,
    private readonly buffers: Buffers,
    private readonly folders: () => Folders,
    private readonly tellsTarget: boolean,
  ) {}

  private publish(file: string, source: Folder): void {
    const folders = this.folders();
    // A link may lead a folder to a file that it does not hold.
    const [owner = folders.all().includes(source) ? source : undefined] = folders.holding(file);
    const findings = owner?.findingsOf(file) ?? [];
    const faults = owner ? settingsFaultIn(file, owner) : [];
    const version = this.buffers.get(file)?.document.version;
    const state = `${version ?? ''}${JSON.stringify([...faults, ...findings])}`;
    if (state === (this.sent.get(file) ?? NONE)) return;
    if (state === NONE) this.sent.delete(file);
    else this.sent.set(file, state);
    const diagnostics = [
      ...faults,
      ...findings.flatMap((found) => (owner ? toPublished(found, owner, this.buffers) : [])),
    ];
    void this.connection.sendDiagnostics({ uri: this.buffers.uriOf(file), version, diagnostics });
  }

  changed(folder: Folder, files: Iterable<string>): void {
    const faulty = this.told.get(folder)?.file;
    for (const file of [...files, ...(faulty ? [faulty] : [])]) this.publish(file, folder);
  }

  checked(folder: Folder): void {
    const { settings, problem, result, root } = folder;
    const file = faultyFileOf(settings);
    const lines = [settings?.fault?.message, problem, ...(result?.notices ?? []), ...(settings?.notices ?? [])];
    const words = lines.filter(Boolean).join('\n');
    const before = this.told.get(folder);
    this.told.set(folder, { file, words });
    if (file) this.publish(file, folder);
    if (this.tellsTarget) void this.connection.sendNotification(TARGET_CHANGED);
    if (words === (before?.words ?? '')) return;
    if (words) this.connection.console.info(`${root}:\n${words}`);
    if (settings?.fault && !before?.words.includes(settings.fault.message)) this.warn(settings.fault.message);
  }

  warn(sentence: string): void {
    const params = { type: MessageType.Warning, message: `packlint: ${sentence}` };
    void this.connection.sendNotification(ShowMessageNotification.method, params);
  }

  crashed(error: unknown): void {
    const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
    this.connection.console.error(`This is a bug in packlint or in a plugin: ${details}`);
  }
}
