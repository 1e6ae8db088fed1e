import { RELEASES, type Release } from '../../../src/game/releases.js';
import type { Package } from '../packages.js';
import { bare, type Sightings } from '../sightings.js';
import { type LoginCodec, recordLoginCodec } from './login-codec.js';
import { type Entry, readFile } from './minecraft-data.js';

type Tags = readonly { tagName: string; entries: number[] }[];

interface TagsPacket {
  readonly tags?: readonly { tagType: string; tags: Tags }[];
  readonly blockTags?: Tags;
  readonly itemTags?: Tags;
  readonly fluidTags?: Tags;
  readonly entityTags?: Tags;
}

const FLUIDS = ['empty', 'flowing_water', 'water', 'flowing_lava', 'lava'];
const NUMBERED_BY: Readonly<Record<string, string>> = { block: 'blocks', item: 'items', entity_type: 'entities' };

function tagsByRegistry(packet: TagsPacket): [string, Tags | undefined][] {
  if (packet.tags) return packet.tags.map(({ tagType, tags }) => [bare(tagType), tags]);
  return Object.entries({
    block: packet.blockTags,
    item: packet.itemTags,
    fluid: packet.fluidTags,
    entity_type: packet.entityTags,
  });
}

/** Packets give a tag's members by number, with the tags inside it already expanded. */
function namesByNumber(data: Package, seenIn: Release, registry: string): Map<number, string> | undefined {
  if (registry === 'fluid') return new Map(FLUIDS.entries());
  const kind = NUMBERED_BY[registry];
  const entries = kind ? readFile<Entry[]>(data, seenIn, kind) : undefined;
  return entries && new Map(entries.map(({ id, name }) => [id, name]));
}

export function recordMinecraftPackets(source: Package, data: Package, sightings: Sightings): void {
  for (const seenIn of RELEASES) {
    const folder = `data/pc/${seenIn.name}/from-server`;
    const tagsPath = source.paths.find((path) => path.endsWith(`${folder}/tags/1.json`));
    if (!tagsPath) continue;
    const packet = <T>(name: string): T => source.json<T>(tagsPath.replace('/tags/', `/${name}/`));

    const { recipes } = packet<{ recipes: { recipeId: string }[] }>('declare_recipes');
    sightings.recordIds(
      'recipe',
      seenIn,
      recipes.map(({ recipeId }) => recipeId),
    );
    const { dimensionCodec } = packet<{ dimensionCodec?: LoginCodec }>('login');
    if (dimensionCodec) recordLoginCodec(dimensionCodec, seenIn, sightings);

    for (const [registry, tags] of tagsByRegistry(packet<TagsPacket>('tags'))) {
      if (!tags) continue;
      sightings.recordIds(
        `tags/${registry}`,
        seenIn,
        tags.map(({ tagName }) => tagName),
      );
      const names = namesByNumber(data, seenIn, registry);
      if (!names) continue;
      const rows = tags.flatMap(({ tagName, entries }) =>
        entries.length ? entries.map((entry) => `${bare(tagName)} ${names.get(entry)}`) : [bare(tagName)],
      );
      sightings.record(`tag-members/${registry}`, seenIn, rows);
    }
  }
}
