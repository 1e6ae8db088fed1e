import { blockStatesText } from '../../../src/game/data/built-in.js';
import { RELEASES, type Release } from '../../../src/game/releases.js';
import type { Package } from '../packages.js';
import { release, type Sightings } from '../sightings.js';
import { type LoginCodec, recordLoginCodec } from './login-codec.js';

export interface Entry {
  readonly id: number;
  readonly name: string;
  readonly resource?: string;
  readonly stackSize?: number;
  readonly states?: readonly { name: string; type: string; num_values: number; values?: (string | number)[] }[];
}

interface Protocol {
  readonly types: { SlotComponentType?: [string, { mappings: Record<string, string> }] };
}

const ROOT = 'minecraft-data/data';

/** Files that are wrong for these releases, most of them because the package lends them from another. */
const WRONG_FILES: Readonly<Record<string, readonly string[]>> = {
  entities: ['1.13', '1.13.2'],
  sounds: ['1.16.5', '1.19.4', '1.20.5', '1.20.6'],
  attributes: ['1.20.5', '1.20.6'],
  loginPacket: ['1.19.3', '1.20.3', '1.20.4', '1.21.4', '1.21.5', '1.21.6', '1.21.8', '1.21.9', '1.21.10'],
};

const STACK_SIZES: Readonly<Record<string, number>> = { warped_fungus_on_a_stick: 1 };

const PLAIN_LISTS = {
  items: 'item',
  blocks: 'block',
  entities: 'entity_type',
  particles: 'particle_type',
  enchantments: 'enchantment',
  biomes: 'worldgen/biome',
  sounds: 'sound_event',
};

export function readFile<T>(source: Package, wanted: Release, kind: string): T | undefined {
  if (WRONG_FILES[kind]?.includes(wanted.name)) return undefined;
  const { pc } = source.json<{ pc: Record<string, Record<string, string>> }>(`${ROOT}/dataPaths.json`);
  const folder = pc[wanted.name]?.[kind];
  return folder ? source.json<T>(`${ROOT}/${folder}/${kind}.json`) : undefined;
}

function statesRow({ name, states = [] }: Entry): string {
  const properties = states.map(({ name: property, type, values, num_values: length }) => {
    if (type === 'bool') return [property, ['true', 'false']];
    return [property, values?.map((value) => `${value}`.toLowerCase()) ?? Array.from({ length }, (_, n) => `${n}`)];
  });
  return `${name} ${blockStatesText(Object.fromEntries(properties))}`.trimEnd();
}

function effectId({ name }: Entry): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
    .toLowerCase()
    .replace('bad_luck', 'unluck');
}

function recordRelease(source: Package, seenIn: Release, sightings: Sightings): void {
  const read = <T>(kind: string, use: (content: T) => void): void => {
    const content = readFile<T>(source, seenIn, kind);
    if (content) use(content);
  };
  const ids = (kind: string, registry: string, idOf: (entry: Entry) => string): void =>
    read<Entry[]>(kind, (entries) => sightings.recordIds(registry, seenIn, entries.map(idOf)));

  read<{ dimensionCodec: LoginCodec }>('loginPacket', (packet) =>
    recordLoginCodec(packet.dimensionCodec, seenIn, sightings),
  );
  for (const [kind, registry] of Object.entries(PLAIN_LISTS)) ids(kind, registry, ({ name }) => name);
  ids('effects', 'mob_effect', effectId);
  if (seenIn.version >= release('1.16').version) ids('attributes', 'attribute', (entry) => entry.resource ?? '');
  read<Entry[]>('blocks', (blocks) => sightings.record('block-states', seenIn, blocks.map(statesRow)));
  read<Entry[]>('items', (items) =>
    sightings.record(
      'stack-sizes',
      seenIn,
      items.map((item) => `${item.name} ${STACK_SIZES[item.name] ?? item.stackSize}`),
    ),
  );
  read<object>('language', (lang) => sightings.recordIds('translation_key', seenIn, Object.keys(lang)));
  read<Protocol>('protocol', ({ types: { SlotComponentType: components } }) => {
    if (components) sightings.recordIds('data_component_type', seenIn, Object.values(components[1].mappings));
  });
}

export function recordMinecraftData(source: Package, sightings: Sightings): void {
  // The package gives 1.13.1 the lists of 1.13, which lack the dead corals.
  for (const seenIn of RELEASES) if (seenIn.name !== '1.13.1') recordRelease(source, seenIn, sightings);
}
