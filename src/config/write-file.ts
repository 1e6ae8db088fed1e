import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { uninterrupted } from './interrupts.js';

const OWNER_MAY_WRITE = 0o200;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EISDIR: 'it is a folder',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder should be',
  EROFS: 'the disk is read-only',
};

/** Why the system refused, to follow "cannot be read:" or "cannot be written:". */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

export function isReadOnly({ mode }: fs.Stats): boolean {
  return !(mode & OWNER_MAY_WRITE);
}

interface FileContent {
  readonly file: string;
  readonly content: string | Uint8Array;
  /** The file, as messages show it. */
  readonly name: string;
}

function writing<T>(name: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new UsageError(`${name} cannot be written: ${causeOf(error)}.`);
  }
}

/** Writes into whatever is there, which may be a device or a pipe. Throws `UsageError`. */
export function writeInPlace({ file, content, name }: FileContent): void {
  writing(name, () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  });
}

/** Writes the content beside the file that it is to replace, and adds both paths to `drafts`. */
function writeDraft({ file, content }: FileContent, drafts: [draft: string, target: string][]): void {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  if (old && isReadOnly(old)) throw new Error('it is read-only');
  const target = old && fs.lstatSync(file).isSymbolicLink() ? fs.realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.packlint-${process.pid}-${drafts.length}.tmp`);
  if (!old) fs.mkdirSync(path.dirname(target), { recursive: true });
  const descriptor = fs.openSync(draft, 'wx');
  drafts.push([draft, target]);
  try {
    // Run by root, as in a container, the new file would otherwise be closed to its owner.
    if (old && process.getuid?.() === 0 && old.uid !== 0) fs.fchownSync(descriptor, old.uid, old.gid);
    if (old) fs.fchmodSync(descriptor, old.mode);
    fs.writeFileSync(descriptor, content);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * No file is replaced until all the new contents are on disk, and a reader never sees a part of one. A file keeps its
 * mode, and a link stays a link. Throws `UsageError`.
 */
export function writeAtomically(files: readonly FileContent[], onReplaced?: (file: FileContent) => void): void {
  const drafts: [draft: string, target: string][] = [];
  uninterrupted(() => {
    try {
      for (const file of files) writing(file.name, () => writeDraft(file, drafts));
      for (const [at, [draft, target]] of drafts.entries()) {
        const file = files[at] as FileContent;
        writing(file.name, () => fs.renameSync(draft, target));
        onReplaced?.(file);
      }
    } catch (error) {
      for (const [draft] of drafts) fs.rmSync(draft, { force: true });
      throw error;
    }
  });
}
