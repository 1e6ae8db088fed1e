import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { addTo, getOrMake } from '../core/collections.js';
import { type Clock, versionName } from '../core/era.js';
import { namespaceOf, pathOf } from '../core/id.js';
import { shownPath } from '../core/paths.js';
import { Draft, type Move } from '../fix/draft.js';
import { Guards } from '../fix/guards.js';
import { folderOf } from '../game/kinds.js';
import { ifReadable } from '../load/sources/faults.js';
import { overlayOf } from '../load/stack.js';
import type { Sheet } from './job.js';

/** Puts upgraded files into a draft. What the guards refuse goes on the to-do list. */
export class Writer {
  readonly draft = new Draft();
  /** Where each file lies in the end, if that is not where it lay. */
  private readonly places = new Map<Sheet, string>();
  private readonly folders = new Map<string, string>();
  private readonly guards: Guards;

  constructor(
    private readonly cwd: string,
    given: readonly string[],
    private readonly to: Clock,
  ) {
    this.guards = new Guards(this.draft, cwd, given);
  }

  /** As reports show it. */
  pathOf(sheet: Sheet): string {
    const place = this.places.get(sheet);
    return place === undefined ? sheet.path : shownPath(this.cwd, place);
  }

  /** Why the file cannot be replaced, if it cannot. */
  edit(file: string, text: string): string | undefined {
    const objection = this.guards.againstEdit(file);
    if (!objection) this.draft.write(file, Buffer.from(text));
    return objection;
  }

  /** The folder that the new release reads a file's kind from. Undefined if it has no such kind. */
  private folderFor({ pack, kind, id }: Sheet, layer: string): string | undefined {
    const folder = folderOf(kind, this.to);
    if (!folder) return folder;
    const steps = [pack.source.diskPath as string, layer, kind.side, namespaceOf(id), folder];
    return getOrMake(this.folders, steps.join('\0'), () => path.join(...steps));
  }

  private placeFor(sheet: Sheet, layer: string): string | undefined {
    const folder = this.folderFor(sheet, layer);
    return folder && path.join(folder, pathOf(sheet.id) + sheet.kind.extension);
  }

  private giveUp(sheet: Sheet, message: string): void {
    sheet.text = sheet.original;
    sheet.isDeleted = false;
    sheet.tallies.clear();
    sheet.todo(undefined, message);
  }

  private create(sheet: Sheet, place: string, bytes: Buffer): void {
    const objection = this.guards.againstCreation(place);
    if (objection) this.giveUp(sheet, `${shownPath(this.cwd, place)} was not written: ${objection}`);
    else {
      this.draft.create(place, bytes);
      this.places.set(sheet, place);
    }
  }

  private move(move: Move): string | undefined {
    const objection = this.guards.againstMove(move);
    if (!objection) this.draft.move(move);
    return objection;
  }

  private noteMove(sheet: Sheet): void {
    const { folders } = sheet.kind;
    const now = folders.find(({ era }) => this.to.has(era));
    if (now && now !== folders.find(({ era }) => era.until > sheet.from.version))
      sheet.changed(`folders were renamed in ${versionName(now.era.since)}`, now.era.since);
  }

  /** A folder goes whole where it can, with the notes and sources that its author keeps in it. */
  private moveFolders(sheets: readonly Sheet[]): void {
    const byFolder = new Map<string, Sheet[]>();
    for (const sheet of sheets) {
      const { file, id, kind } = sheet.resource;
      const onDisk = file.diskPath as string;
      addTo(byFolder, onDisk.slice(0, -pathOf(id).length - kind.extension.length - 1), sheet);
    }
    for (const [from, inside] of byFolder) {
      const { resource } = inside[0] as Sheet;
      const first = inside.find(({ kind }) => kind === resource.kind) ?? (inside[0] as Sheet);
      const to = this.folderFor(first, overlayOf(resource));
      if (!to || to === from || namespaceOf(first.id) !== namespaceOf(resource.id) || this.move({ from, to })) continue;
      for (const sheet of inside)
        this.places.set(sheet, to + (sheet.resource.file.diskPath as string).slice(from.length));
    }
  }

  /** Edits and moves the files where they are. */
  inPlace(all: readonly Sheet[]): void {
    for (const sheet of all.filter(({ isDeleted }) => isDeleted)) {
      const file = sheet.resource.file.diskPath as string;
      const objection = this.guards.againstEdit(file);
      if (objection) this.giveUp(sheet, `the file was left as it is: ${objection}`);
      else this.draft.delete(file);
    }
    const sheets = all.filter(({ isDeleted }) => !isDeleted);
    const existing = sheets.filter(({ isNew }) => !isNew);
    for (const sheet of existing) {
      const objection = sheet.isEdited && this.edit(sheet.resource.file.diskPath as string, sheet.text);
      if (objection) this.giveUp(sheet, `the file was left as it is: ${objection}`);
    }
    this.moveFolders(existing);
    for (const sheet of sheets) {
      const to = this.placeFor(sheet, overlayOf(sheet.resource));
      if (!to) continue;
      if (sheet.isNew) {
        this.create(sheet, to, Buffer.from(sheet.text));
        continue;
      }
      const from = this.places.get(sheet) ?? (sheet.resource.file.diskPath as string);
      const objection = from !== to && this.move({ from, to });
      if (objection) sheet.todo(undefined, `the file was not moved to ${shownPath(this.cwd, to)}: ${objection}`);
      else if (to !== sheet.resource.file.diskPath) {
        this.places.set(sheet, to);
        this.noteMove(sheet);
      }
    }
  }

  /** Writes each file that the new release needs otherwise, or elsewhere, into an overlay. Whether there was any. */
  asOverlay(sheets: readonly Sheet[], overlay: string): boolean {
    const before = this.places.size;
    for (const sheet of sheets) {
      const { file } = sheet.resource;
      if (sheet.isDeleted)
        this.giveUp(sheet, 'the new release has no use for this file, and an overlay cannot remove it');
      const home = this.placeFor(sheet, overlayOf(sheet.resource)) ?? file.diskPath;
      if (!sheet.isEdited && home === file.diskPath) continue;
      const bytes = sheet.isNew ? Buffer.alloc(0) : ifReadable(() => file.bytes());
      if (!bytes) continue;
      if (sheet.isEdited && !isUtf8(bytes)) this.giveUp(sheet, 'the file was copied as it is: it is not UTF-8');
      const inner = path.relative(
        path.join(sheet.pack.source.diskPath as string, overlayOf(sheet.resource)),
        home as string,
      );
      const place = path.join(sheet.pack.source.diskPath as string, overlay, inner);
      this.create(sheet, place, sheet.isEdited ? Buffer.from(sheet.text) : bytes);
      if (!sheet.isNew && this.places.has(sheet)) this.noteMove(sheet);
    }
    return this.places.size > before;
  }
}
