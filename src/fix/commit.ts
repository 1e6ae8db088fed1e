import fs from 'node:fs';
import path from 'node:path';
import { uninterrupted } from '../config/interrupts.js';
import { causeOf } from '../config/write-file.js';
import { UsageError } from '../core/errors.js';
import { shownPath } from '../core/paths.js';
import { listed } from '../core/words.js';
import type { Draft } from './draft.js';
import { Journal } from './journal.js';

function trying<T>(failure: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new UsageError(`${failure}: ${causeOf(error)}.`);
  }
}

function write({ rewrites, deletions, moves, creations }: Draft, journal: Journal, cwd: string): void {
  const show = (place: string): string => shownPath(cwd, place);
  const expected = [...Array.from(rewrites, ([file, { before }]) => [file, before] as const), ...deletions];
  for (const [file, before] of expected) {
    if (!trying(`${show(file)} cannot be read`, () => fs.readFileSync(file)).equals(before))
      throw new UsageError(`${show(file)} changed while it was being fixed.`);
  }
  journal.replace(rewrites);
  for (const [file, content] of deletions) {
    trying(`${show(file)} cannot be deleted`, () => {
      journal.delete(file, content);
      journal.removeEmptyFolders(path.dirname(file));
    });
  }
  for (const { from, to } of moves) {
    // All that was to move may have been deleted since.
    if (deletions.size && !fs.existsSync(from)) continue;
    trying(`${show(from)} cannot be moved to ${show(to)}`, () => {
      journal.move(from, to);
      journal.removeEmptyFolders(path.dirname(from));
    });
  }
  for (const [file, content] of creations)
    trying(`${show(file)} cannot be written`, () => journal.create(file, content));
}

/**
 * Writes a draft to disk, whole or not at all: an interrupt waits for the end, and a failure takes back what was done.
 * Throws `UsageError`, which names any change that could not be taken back.
 */
export function commit(draft: Draft, cwd: string): void {
  if (draft.isEmpty) return;
  const journal = new Journal(cwd);
  uninterrupted(() => {
    try {
      write(draft, journal, cwd);
    } catch (error) {
      const left = journal.undo();
      const state = left.length
        ? `All was undone, except that ${listed(left, 'and', Infinity)}.`
        : 'Nothing was changed.';
      throw new UsageError(`${(error as Error).message} ${state}`);
    }
  });
}
