import { AsyncLocalStorage } from 'node:async_hooks';
import type { Entry, Source } from '../source.js';

/** The disk as it would be after changes that are not written yet. Paths are absolute. */
export interface DraftView {
  /** Undefined where the folder is as it is on disk. */
  entries(folder: string): readonly Entry[] | undefined;
  /** Undefined where the file is not edited. */
  bytes(file: string): Buffer | undefined;
  /** Where on disk a file lies that may have been moved. */
  origin(file: string): string;
  /** Undefined where the disk has the answer. */
  typeOf?(place: string): 'file' | 'folder' | 'absent' | undefined;
  /** Whether a file or folder is part of the project even if a .gitignore names it. */
  isTracked?(place: string): boolean;
  /** Opens a folder, for a view that keeps what was read of it. */
  open?(cwd: string, folder: string): Source;
}

const active = new AsyncLocalStorage<DraftView>();

/** Every folder that `work` opens, by whatever way it gets there, shows the draft. */
export function viewingDraft<T>(draft: DraftView, work: () => T): T {
  return active.run(draft, work);
}

export function activeDraft(): DraftView | undefined {
  return active.getStore();
}

/** Whether the active draft knows a path for part of the project, whatever a .gitignore says. */
export function isTracked(place: string | undefined): boolean {
  return place !== undefined && activeDraft()?.isTracked?.(place) === true;
}
