/** A tag that the game has dropped is written into the pack that names it, with what it held. */
import { versionName } from '../core/era.js';
import { type Id, pathOf } from '../core/id.js';
import { RELEASES, type Release } from '../game/releases.js';
import { renames } from '../game/rename-table.js';
import type { Job, Sheet } from './job.js';
import { isJson } from './open-files.js';

/** Those that came after the built-in lists of members end. */
const YOUNGER_TAGS: Readonly<Record<string, string>> = {
  'tags/item enchantable/sword': '#swords',
  'tags/item dyeable':
    'leather_helmet leather_chestplate leather_leggings leather_boots leather_horse_armor wolf_armor',
};

function formerMembers(
  job: Job,
  registry: string,
  id: Id,
  last: Release,
): { values: readonly string[]; of: Release } | undefined {
  const own = YOUNGER_TAGS[`${registry} ${pathOf(id)}`];
  if (own) return { values: own.split(' ').map((name) => name.replace(/^#?/, '$&minecraft:')), of: last };
  for (const of of RELEASES.filter(
    ({ name, family, version }) => name === family && version <= last.version,
  ).reverse()) {
    const values = job.targetOf(of).data.tagEntries(registry, id);
    if (values) return { values, of };
  }
  return undefined;
}

function namesTag(sheet: Sheet, registry: string, path: string): boolean {
  if (
    !(isJson(sheet) || sheet.kind.name === 'function') ||
    sheet.kind.side !== 'data' ||
    !sheet.original.includes(path)
  )
    return false;
  if (sheet.kind.name.startsWith('tags/') && sheet.kind.name !== registry) return false;
  return new RegExp(`(?:#|"(?:tag|name)"\\s*:\\s*")(?:minecraft:)?${path}(?![\\w/.:-])`).test(sheet.original);
}

export function keepRemovedTags(job: Job): void {
  for (const { registry, from: path, same, done } of renames()) {
    const id = `minecraft:${path}`;
    if (same || !registry.startsWith('tags/') || done.since > job.to.version || job.defines(registry, id)) continue;
    const users = job.files.filter((sheet) => sheet.from.version < done.since && namesTag(sheet, registry, path));
    const last = users.length ? job.before(done.since) : undefined;
    const former = last && formerMembers(job, registry, id, last);
    if (!former || job.targetOf(job.to).data.list(registry)?.ids.has(id)) continue;
    const text = `${JSON.stringify({ values: former.values }, null, 2)}\n`;
    for (const user of new Map(users.map((sheet) => [sheet.pack, sheet])).values())
      job
        .create(user, registry, id, text, former.of)
        .changed(`the game dropped tags in ${versionName(done.since)}, which the pack now brings`, done.since);
  }
}
