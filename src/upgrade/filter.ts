import { Clock, type Era, includes } from '../core/era.js';
import { DATA_KINDS, TAG_KINDS } from '../game/data-kinds.js';
import { folderOf } from '../game/kinds.js';
import type { Release } from '../game/releases.js';
import { renames } from '../game/rename-table.js';
import type { Node } from '../syntax/tree/node.js';

/** A filter names the files that it hides by their paths, so it follows their folders and their renames. */
export function moveFilter(blocks: Node | undefined, from: Release, to: Release, keepsOld: boolean): void {
  const either = (old: string, now: string): string => (keepsOld ? `(?:${old}|${now})` : now);
  const isOnTheWay = (span: Era): boolean => includes(span, to.version) && !includes(span, from.version);
  for (const path of blocks?.items.map((block) => block.get('path')) ?? []) {
    for (const kind of path?.string ? [...DATA_KINDS, ...TAG_KINDS] : []) {
      const [old, now] = [from, to].map(({ version }) => folderOf(kind, new Clock(version)));
      if (!old || !now) continue;
      // Only where a folder can start: the game looks for the pattern anywhere in the path.
      const folder = new RegExp(`(?<=^|[\\^(|]|\\(\\?:|\\.\\*)${old}(?=$|[/|).\\\\])`, 'g');
      let pattern = path?.string ?? '';
      if (pattern.includes(either(old, now)) && keepsOld) continue;
      for (const { registry, from: name, to: newName, same, done } of pattern.includes(`${old}/`) ? renames() : []) {
        if (registry !== kind.name || !same || !newName || !isOnTheWay(done)) continue;
        for (const end of ['.json', '\\.json'])
          pattern = pattern.replace(`${old}/${name}${end}`, `${old}/${either(name, newName)}${end}`);
      }
      path?.become(old === now ? pattern : pattern.replace(folder, either(old, now)));
    }
  }
}
