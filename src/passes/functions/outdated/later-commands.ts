/** What changed in commands from 1.16 on, but for game rules and items. */
import { once } from '../../../core/collections.js';
import { Clock, toVersion } from '../../../core/era.js';
import { quote } from '../../../core/words.js';
import {
  LOCATE_TAKES_IDS,
  LOCATE_TAKES_KIND,
  LOWER_CASE_STRUCTURES,
  MODIFIERS_HAVE_IDS,
  SPAWN_HAS_PITCH,
} from '../../../game/behaviour/commands.js';
import { readParticle } from '../../../syntax/commands/particles.js';
import type { ParticleInput } from '../../../syntax/commands/values.js';
import { PARTICLE_COMPOUNDS } from '../../../syntax/eras.js';
import { Reader } from '../../../syntax/reader.js';
import { isUuid } from '../../../syntax/uuid.js';
import { type Failure, pairs, type Rewrite, spaced, type Upgrade } from './rewrite.js';

const operations = once(() => pairs('add>add_value multiply_base>add_multiplied_base multiply>add_multiplied_total'));
const structureIds = once(() =>
  pairs(`endcity>end_city mineshaft>#mineshaft ocean_ruin>#ocean_ruin ruined_portal>#ruined_portal
    shipwreck>#shipwreck village>#village`),
);

function hasGone({ fault, scope }: Failure): boolean {
  return fault.era !== undefined && scope.target.has({ since: fault.era.until, until: Infinity });
}

function whole({ span }: Failure, message: string, ...words: (string | undefined)[]): Rewrite {
  return { ...span, message, text: spaced(...words), isCertain: true };
}

export const renamedCommand: Upgrade = (failure) => {
  const [name, ...rest] = failure.words;
  const { message } = failure.fault;
  const slotEnd = rest[1] === 'block' ? 6 : 4;
  if (name === 'item' && failure.fault.kind === 'unknown-command' && rest[0] === 'replace' && rest[slotEnd] === 'with')
    return { ...whole(failure, message, 'replaceitem', ...rest.toSpliced(slotEnd, 1).slice(1)), isCertain: false };
  if (!hasGone(failure)) return undefined;
  if (name === 'locatebiome') return whole(failure, message, 'locate biome', ...rest);
  if (name === 'placefeature') return whole(failure, message, 'place feature', ...rest);
  if (name !== 'replaceitem') return undefined;
  return whole(failure, message, 'item replace', ...rest.toSpliced(rest[0] === 'block' ? 5 : 3, 0, 'with'));
};

export const locate: Upgrade = (failure) => {
  const [name, structure = '', more] = failure.words;
  const { target } = failure.scope;
  if (name !== 'locate' || more || /^(?:|biome|poi|structure)$/.test(structure)) return undefined;
  const lower = structure.toLowerCase();
  const id = (target.has(LOCATE_TAKES_IDS) ? structureIds().get(lower) : undefined) ?? lower;
  if (target.has(LOCATE_TAKES_KIND)) {
    return whole(failure, '"locate" needs structure, biome or poi before the id since 1.19', 'locate structure', id);
  }
  const isRenamed = lower !== structure && target.has(LOWER_CASE_STRUCTURES);
  return isRenamed ? whole(failure, `the structure ${quote(structure)} was renamed in 1.16`, name, id) : undefined;
};

export const attributeModifier: Upgrade = (failure) => {
  const { words, fault, scope } = failure;
  if (words[0] !== 'attribute' || words[3] !== 'modifier' || words[4] !== 'add') return undefined;
  const [uuid = '', , value, operation] = words.slice(5);
  if (operation && isUuid(uuid) && scope.target.has(MODIFIERS_HAVE_IDS)) {
    // The UUID is a legal id too, and so the commands that remove or read the modifier go on working.
    const message = 'the UUID and the name of a modifier became one id in 1.21';
    return whole(failure, message, ...words.slice(0, 5), uuid.toLowerCase(), value, operation);
  }
  const old = words.at(-1) ?? '';
  const text = hasGone(failure) ? operations().get(old) : undefined;
  const message = `the operation ${quote(old)} was renamed to ${text} in 1.20.5`;
  return text ? { start: fault.start, end: fault.end, text, message, isCertain: true } : undefined;
};

export const spawnAngle: Upgrade = (failure) => {
  const { words, scope } = failure;
  const isOneShort = words.length === (words[0] === 'spawnpoint' ? 6 : words[0] === 'setworldspawn' ? 5 : 0);
  if (!isOneShort || !scope.target.has(SPAWN_HAS_PITCH) || !/^[~\d.-]+$/.test(words.at(-1) ?? '')) return undefined;
  return whole(failure, 'the angle of a spawn point became a yaw and a pitch in 1.21.9', ...words, '0');
};

function floats(numbers: readonly string[]): string {
  return `[${numbers.map((number) => `${Number(number)}f`).join(',')}]`;
}

function optionsOf({ id, block, item }: ParticleInput, numbers: readonly string[]): string | undefined {
  if (block) {
    const states = block.properties.map(({ key, value }) => `${key.text}:"${value.text}"`).join(',');
    return `block_state:${states ? `{Name:"${block.id.id}",Properties:{${states}}}` : `"${block.id.id}"`}`;
  }
  if (item) return item.nbt ? undefined : `item:"${item.id?.id}"`;
  const [first, , , fourth] = numbers.map(Number);
  // The old parser held the size to these bounds, and the codec refuses what lies outside them.
  const scale = `scale:${Math.min(4, Math.max(0.01, fourth ?? 1))}f`;
  const color = floats(numbers.slice(0, 3));
  const position = numbers.slice(0, 3).map((number) => Math.floor(Number(number)));
  return {
    'minecraft:dust': `color:${color},${scale}`,
    'minecraft:dust_color_transition': `from_color:${color},to_color:${floats(numbers.slice(4))},${scale}`,
    'minecraft:sculk_charge': `roll:${first}f`,
    'minecraft:shriek': `delay:${first}`,
    'minecraft:vibration': `destination:{type:"block",pos:[${position}]},arrival_in_ticks:${fourth}`,
  }[id.id];
}

export const particleOptions: Upgrade = ({ command: { text }, span, words, scope }) => {
  if (words[0] !== 'particle' || !scope.target.has(PARTICLE_COMPOUNDS)) return undefined;
  const reader = new Reader(text, new Clock(toVersion('1.20.4')));
  reader.pos = span.start + 'particle '.length;
  const particle = readParticle(reader);
  if (!particle || reader.pos === particle.id.end || !reader.atBreak()) return undefined;
  const start = particle.id.end;
  const options = optionsOf(particle, text.slice(start + 1, reader.pos).split(' '));
  return {
    start,
    end: reader.pos,
    text: options && `{${options}}`,
    isCertain: true,
    message: 'the options of a particle moved into { } after its id in 1.20.5',
    note: options ? undefined : 'write item{item:{id:"...",components:{...}}}',
  };
};
