import { readCompoundData } from '../data.js';
import { PARTICLE_COMPOUNDS, VIBRATION_HAS_ORIGIN } from '../eras.js';
import { readNumber } from '../numbers.js';
import { Char, hasHole, type Reader } from '../reader.js';
import { readBlock } from './blocks.js';
import { readId } from './ids.js';
import { readItemStack } from './items.js';
import type { IdToken, ParticleInput } from './values.js';

/** What followed a particle's id, after spaces, up to 1.20.4. */
const SPACED_OPTIONS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    block: 'block',
    block_marker: 'block',
    falling_dust: 'block',
    item: 'item',
    dust: 'red green blue size',
    dust_color_transition: 'red green blue size red green blue',
    sculk_charge: 'roll',
    shriek: 'delay',
    vibration: 'x y z ticks',
  }).map(([name, options]) => [`minecraft:${name}`, options.split(' ')]),
);

function readSpacedOptions(reader: Reader, id: IdToken, names: readonly string[]): ParticleInput | undefined {
  const hasOrigin = id.id === 'minecraft:vibration' && reader.clock.has(VIBRATION_HAS_ORIGIN);
  const all = hasOrigin ? ['x', 'y', 'z', ...names] : names;
  const help = (): string => `${id.id} is followed by ${all.map((name) => `<${name}>`).join(' ')}`;
  for (const name of all) {
    if (!reader.skip(Char.space)) return reader.expected(`the ${name} of the particle`, { help: help() });
    if (name === 'block') {
      const block = readBlock(reader, false);
      if (!block?.nbt) return block && { id, block };
      return reader.fail(block.nbt.start, block.nbt.end, 'the block of a particle takes no NBT', { help: 'remove it' });
    }
    if (name === 'item') {
      const item = readItemStack(reader);
      return item && { id, item };
    }
    if (readNumber(reader, name === 'ticks' || name === 'delay' ? 'integer' : 'decimal') === undefined) {
      reader.fault &&= { ...reader.fault, help: help() };
      return undefined;
    }
  }
  return { id };
}

export function readParticle(reader: Reader): ParticleInput | undefined {
  const id = readId(reader, 'a particle');
  if (!id) return undefined;
  if (reader.peek() === Char.openBrace) {
    if (!reader.clock.has(PARTICLE_COMPOUNDS))
      return reader.failOutside(PARTICLE_COMPOUNDS, id.end, id.end + 1, 'the { } for particle options');
    const options = readCompoundData(reader);
    return options && { id, options };
  }
  const names = SPACED_OPTIONS.get(id.id);
  if (!names) return { id };
  if (!reader.clock.has(PARTICLE_COMPOUNDS)) return readSpacedOptions(reader, id, names);
  // Macro variables would let the old options pass for a position.
  const isSpaced = reader.peek() === Char.space && hasHole(reader.text) && readSpacedOptions(reader, id, names);
  reader.pos = id.end;
  if (!isSpaced) return { id };
  return reader.failOutside(
    { since: 0, until: PARTICLE_COMPOUNDS.since },
    id.start,
    id.end,
    'a space before the options of a particle',
  );
}
