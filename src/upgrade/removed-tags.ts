/** A tag that the game has dropped is written into the pack that names it, with what it held. */
import { addTo } from '../core/collections.js';
import { versionName } from '../core/era.js';
import { type Id, pathOf } from '../core/id.js';
import { isTagKind } from '../game/kinds.js';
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

/** The files that name any of the tags, by its path. */
function usersOf(job: Job, paths: readonly string[]): Map<string, Sheet[]> {
  const named = new RegExp(`(?:#|"(?:tag|name)"\\s*:\\s*")(?:minecraft:)?(${paths.join('|')})(?![\\w/.:-])`, 'g');
  const users = new Map<string, Sheet[]>();
  for (const sheet of paths.length ? job.files : []) {
    if (sheet.kind.side !== 'data' || !(isJson(sheet) || sheet.kind.name === 'function')) continue;
    for (const [, path = ''] of sheet.original.matchAll(named)) addTo(users, path, sheet);
  }
  return users;
}

export function keepRemovedTags(job: Job): void {
  const removed = renames().filter(
    ({ registry, same, done }) => !same && registry.startsWith('tags/') && done.since <= job.to.version,
  );
  const usersByPath = usersOf(
    job,
    removed.map(({ from }) => from),
  );
  for (const { registry, from: path, done } of removed) {
    const id = `minecraft:${path}`;
    const users = (usersByPath.get(path) ?? []).filter(
      ({ from, kind }) => from.version < done.since && (kind.name === registry || !isTagKind(kind)),
    );
    const last = users.length && !job.defines(registry, id) ? job.before(done.since) : undefined;
    const former = last && formerMembers(job, registry, id, last);
    if (!former || job.targetOf(job.to).data.list(registry)?.ids.has(id)) continue;
    const text = `${JSON.stringify({ values: former.values }, null, 2)}\n`;
    for (const user of new Map(users.map((sheet) => [sheet.pack, sheet])).values())
      job
        .create(user, registry, id, text, former.of)
        .changed(`the game dropped tags in ${versionName(done.since)}, which the pack now brings`, done.since);
  }
}
