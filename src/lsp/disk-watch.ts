import { FileWatcher } from '../cli/file-watcher.js';

/** For an editor that does not tell of changes on disk. Gives what ends the watch. */
export function watchFolder(
  root: string,
  changed: (places: string[]) => void,
  failed: (error: unknown) => void,
): () => void {
  const watcher = new FileWatcher([root], root, () => false);
  const follow = async (): Promise<void> => {
    for (let places = await watcher.next(); places.length; places = await watcher.next()) changed(places);
  };
  follow().catch(failed);
  return () => void watcher.close();
}
