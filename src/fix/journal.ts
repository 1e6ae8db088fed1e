import fs from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../config/write-file.js';
import { shownPath } from '../core/paths.js';

interface Step {
  /** What stays changed if it cannot be undone. Undefined for an empty folder. */
  readonly outcome: string | undefined;
  undo(): void;
}

/** Changes the disk, and remembers how to take each change back. Paths are absolute. */
export class Journal {
  private readonly steps: Step[] = [];

  constructor(private readonly cwd: string) {}

  private show(place: string): string {
    return shownPath(this.cwd, place);
  }

  /** No file is replaced until all the new contents are on disk. */
  replace(rewrites: ReadonlyMap<string, { readonly before: Buffer; readonly after: Buffer }>): void {
    const files = Array.from(rewrites, ([file, { after }]) => ({ file, content: after, name: this.show(file) }));
    writeAtomically(files, ({ file, name }) => {
      const content = rewrites.get(file)?.before as Buffer;
      this.steps.push({ outcome: `${name} is rewritten`, undo: () => writeAtomically([{ file, content, name }]) });
    });
  }

  create(file: string, content: Buffer): void {
    this.makeFolder(path.dirname(file));
    fs.writeFileSync(file, '', { flag: 'wx' });
    this.steps.push({ outcome: `${this.show(file)} is created`, undo: () => fs.rmSync(file) });
    fs.writeFileSync(file, content);
  }

  delete(file: string, content: Buffer): void {
    const { mode } = fs.statSync(file);
    fs.rmSync(file);
    this.steps.push({
      outcome: `${this.show(file)} is deleted`,
      undo: () => fs.writeFileSync(file, content, { mode }),
    });
  }

  /** A folder that is moved onto another is merged into it. */
  move(from: string, to: string): void {
    const source = fs.lstatSync(from, { bigint: true });
    const target = fs.lstatSync(to, { bigint: true, throwIfNoEntry: false });
    // Where names ignore case, the target of a change of case is the source itself.
    if (target?.ino === source.ino && from.toLowerCase() === to.toLowerCase()) {
      this.changeCase(from, to);
      return;
    }
    if (!target) {
      this.makeFolder(path.dirname(to));
      this.rename(from, to);
      return;
    }
    if (!source.isDirectory() || !target.isDirectory()) throw new Error('its new name is taken');
    for (const name of fs.readdirSync(from)) this.move(path.join(from, name), path.join(to, name));
    this.removeFolder(from);
  }

  private rename(from: string, to: string): void {
    fs.renameSync(from, to);
    this.steps.push({
      outcome: `${this.show(from)} is moved to ${this.show(to)}`,
      undo: () => fs.renameSync(to, from),
    });
  }

  /** A rename changes only the last name of a path, so each folder whose capitals differ needs its own. */
  private changeCase(from: string, to: string): void {
    if (from === to) return;
    this.changeCase(path.dirname(from), path.dirname(to));
    if (path.basename(from) === path.basename(to)) return;
    // Some file systems take a rename onto the same file for nothing to do.
    const between = path.join(path.dirname(to), `.packlint-${process.pid}.tmp`);
    if (fs.existsSync(between)) throw new Error(`${this.show(between)} is in the way`);
    this.rename(path.join(path.dirname(to), path.basename(from)), between);
    this.rename(between, to);
  }

  removeEmptyFolders(innermost: string): void {
    for (let folder = innermost; folder !== this.cwd && !fs.readdirSync(folder).length; folder = path.dirname(folder))
      this.removeFolder(folder);
  }

  private removeFolder(folder: string): void {
    const { mode } = fs.statSync(folder);
    fs.rmdirSync(folder);
    this.steps.push({ outcome: undefined, undo: () => fs.mkdirSync(folder, { mode }) });
  }

  private makeFolder(folder: string): void {
    if (fs.existsSync(folder)) return;
    this.makeFolder(path.dirname(folder));
    fs.mkdirSync(folder);
    this.steps.push({ outcome: undefined, undo: () => fs.rmdirSync(folder) });
  }

  /** Takes back every change that it can, and describes the others, oldest first. */
  undo(): string[] {
    const left: string[] = [];
    for (const { outcome, undo } of this.steps.splice(0).reverse()) {
      try {
        undo();
      } catch {
        if (outcome) left.push(outcome);
      }
    }
    return left.reverse();
  }
}
