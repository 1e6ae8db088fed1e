import fs from 'node:fs';
import path from 'node:path';
import { causeOf, writeAtomically } from '../config/write-file.js';
import { UsageError } from '../core/errors.js';
import { shownPath } from '../core/paths.js';
import type { Draft } from './draft.js';

function removeEmptyFolders(innermost: string, cwd: string): void {
  for (let folder = innermost; folder !== cwd && fs.readdirSync(folder).length === 0; folder = path.dirname(folder))
    fs.rmdirSync(folder);
}

function moveOnDisk(from: string, to: string): void {
  const source = fs.lstatSync(from, { bigint: true });
  const target = fs.lstatSync(to, { bigint: true, throwIfNoEntry: false });
  // Where names ignore case, the target of a change of case is the source itself.
  if (!target || (target.ino === source.ino && from.toLowerCase() === to.toLowerCase())) {
    fs.mkdirSync(path.dirname(to), { recursive: true });
    fs.renameSync(from, to);
    return;
  }
  if (!source.isDirectory() || !target.isDirectory()) throw new Error('its new name is taken');
  for (const name of fs.readdirSync(from)) moveOnDisk(path.join(from, name), path.join(to, name));
  fs.rmdirSync(from);
}

/** Writes a draft to disk. Each file is replaced whole. Throws `UsageError`. */
export function commit({ rewrites, moves }: Draft, cwd: string): void {
  for (const [file, { before }] of rewrites) {
    if (!fs.readFileSync(file).equals(before))
      throw new UsageError(`${shownPath(cwd, file)} changed while it was being fixed, so nothing was written.`);
  }
  writeAtomically([...rewrites].map(([file, { after }]) => ({ file, content: after, name: shownPath(cwd, file) })));
  for (const { from, to } of moves) {
    try {
      moveOnDisk(from, to);
      removeEmptyFolders(path.dirname(from), cwd);
    } catch (error) {
      throw new UsageError(`${shownPath(cwd, from)} cannot be moved to ${shownPath(cwd, to)}: ${causeOf(error)}.`);
    }
  }
}
