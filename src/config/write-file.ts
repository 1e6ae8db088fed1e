import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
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

/** Writes into whatever is there, which may be a device or a pipe. Throws `UsageError`. */
export function writeInPlace(file: string, content: string, name: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  } catch (error) {
    throw new UsageError(`${name} cannot be written: ${causeOf(error)}.`);
  }
}

/** A reader sees the old content or the new, never a part. The file keeps its mode. Throws `UsageError`. */
export function writeAtomically(file: string, content: string | Uint8Array, name = file): void {
  const draft = path.join(path.dirname(file), `.packlint-${process.pid}.tmp`);
  let isDrafted = false;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const mode = fs.statSync(file, { throwIfNoEntry: false })?.mode;
    fs.writeFileSync(draft, '', { flag: 'wx' });
    isDrafted = true;
    fs.writeFileSync(draft, content);
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, file);
  } catch (error) {
    if (isDrafted) fs.rmSync(draft, { force: true });
    throw new UsageError(`${name} cannot be written: ${causeOf(error)}.`);
  }
}
