import { LimitExceeded, UnreadableFile } from '../../core/errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  EBUSY: 'another program has locked it',
  ENAMETOOLONG: 'its path is too long',
};

/** An error of the file system in plain words. */
export function toUnreadable(error: unknown): UnreadableFile {
  if (error instanceof UnreadableFile) return error;
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return new UnreadableFile(CAUSES[code] ?? `the system reports ${code}`);
}

export function tooLarge(limit: number, subject = 'it is'): LimitExceeded {
  return new LimitExceeded(`${subject} larger than the limit of ${limit / 2 ** 20} MiB`);
}

/** What `read` gives, or the reason why it cannot. */
export function attempt<T>(read: () => T): T | UnreadableFile {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableFile) return error;
    throw error;
  }
}

/** What `read` gives, for a file that only adds detail and whose loss needs no report. */
export function ifReadable<T>(read: () => T): T | undefined {
  const result = attempt(read);
  return result instanceof UnreadableFile ? undefined : result;
}
