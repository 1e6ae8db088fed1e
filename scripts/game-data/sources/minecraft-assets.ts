import { RELEASES } from '../../../src/game/releases.js';
import type { Package } from '../packages.js';
import { bare, type Sightings } from '../sightings.js';

interface Model {
  readonly parent?: string;
  readonly textures?: Record<string, string | { sprite: string }>;
  readonly elements?: { faces: Record<string, { texture: string }> }[];
}

/** Only what decides whether a child's texture variables resolve: `^parent`, `#drawn`, `name=#other` and `name`. */
function outlineRow(name: string, { parent, textures = {}, elements = [] }: Model): string {
  const drawn = elements.flatMap(({ faces }) => Object.values(faces).map(({ texture }) => texture.replace(/^#?/, '#')));
  const slots = Object.entries(textures).map(([slot, value]) =>
    typeof value === 'string' && value.startsWith('#') ? `${slot}=${value}` : slot,
  );
  return [`block/${name}`, ...(parent ? [`^${bare(parent)}`] : []), ...new Set(drawn.sort()), ...slots.sort()].join(
    ' ',
  );
}

export function recordMinecraftAssets(source: Package, sightings: Sightings): void {
  for (const seenIn of RELEASES) {
    const root = `minecraft-assets/data/${seenIn.name}/`;
    const paths = source.paths.filter((path) => path.startsWith(root)).map((path) => path.slice(root.length));
    if (!paths.includes('blocks_models.json')) continue;
    const textures = paths.filter((path) => path.endsWith('.png'));
    sightings.recordIds(
      'assets/textures',
      seenIn,
      textures.map((path) => path.replace(/^(block|item)s\//, '$1/').slice(0, -'.png'.length)),
    );
    const models = Object.entries(source.json<Record<string, Model>>(`${root}blocks_models.json`));
    sightings.record(
      'block-models',
      seenIn,
      models.map(([name, model]) => outlineRow(name, model)),
    );
  }
}
