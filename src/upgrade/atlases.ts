import { pathOf, qualify } from '../core/id.js';
import { ATLASES_ARE_LISTED } from '../game/behaviour/assets.js';
import type { Job } from './job.js';
import type { OpenFile } from './open-files.js';

/** The atlas took whatever the models of a pack named, and now takes only `block/`, `item/` and what is listed. */
export function listSprites(job: Job, models: readonly OpenFile[]): void {
  const names = models.flatMap(
    ({ root }) => root.get('textures')?.children.flatMap(({ string }) => string ?? []) ?? [],
  );
  const sprites = [...new Set(names.filter((name) => /^[a-z0-9_.:/-]+$/.test(name)).map(qualify))]
    .filter((sprite) => !/^(?:block\/|item\/|missingno$)/.test(pathOf(sprite)))
    .sort();
  const [first] = models;
  if (!first || !sprites.length || job.defines('assets/atlases', 'minecraft:blocks')) return;
  const sources = sprites.map((resource) => `    {"type": "single", "resource": "${resource}"}`).join(',\n');
  const atlas = job.create(
    first.sheet,
    'assets/atlases',
    'minecraft:blocks',
    `{\n  "sources": [\n${sources}\n  ]\n}\n`,
    job.before(ATLASES_ARE_LISTED.since),
  );
  atlas.changed('an atlas began to list its textures in 1.19.3', ATLASES_ARE_LISTED.since);
}
