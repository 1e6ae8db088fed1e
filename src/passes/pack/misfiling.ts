import type { Finding, Fix } from '../../core/finding.js';
import type { Source } from '../../load/source.js';
import type { StrayFile } from '../../load/stack.js';

/** Why the game passes over a file. Files that share `subject` and rule share one finding. */
export interface Misfiling {
  /** The folder or the file at fault, from the root of the pack. */
  readonly subject: string;
  /** `files` is how many it stands for. */
  finding(files: readonly StrayFile[]): Finding | undefined;
}

/** A stray's path in pieces. */
export interface StrayPath {
  readonly stray: StrayFile;
  readonly side: string;
  /** The side's folder, from the root of the pack. */
  readonly top: string;
  /** From the namespace down to the file's own folder. */
  readonly folders: readonly string[];
  readonly name: string;
}

export function splitStray(stray: StrayFile): StrayPath {
  const [side = '', ...folders] = stray.innerPath.split('/');
  const name = folders.pop() ?? '';
  return { stray, side, top: stray.path.slice(0, -stray.innerPath.length) + side, folders, name };
}

/** Undefined in an archive, and where a file would be overwritten. */
export function moveFix(source: Source, fromPath: string, toPath: string): Fix | undefined {
  const [from, to] = [source.file(fromPath).diskPath, source.file(toPath).diskPath];
  const clashes =
    source.hasFile(toPath) ||
    source.files(fromPath).some((path) => source.hasFile(toPath + path.slice(fromPath.length)));
  return from && to && !clashes ? { move: { from, to } } : undefined;
}

export function passedOver(files: readonly unknown[]): string {
  return `the game passes over ${files.length === 1 ? 'this file' : `the ${files.length} files in it`} without a word`;
}
