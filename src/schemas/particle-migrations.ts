import { qualify } from '../core/id.js';
import { PARTICLE_COMPOUNDS } from '../syntax/eras.js';
import { type DraftMap, hasVariable, Node } from '../syntax/tree/node.js';
import { parseTree } from '../syntax/tree/parse.js';
import { blockTestOf } from './commands/in-text.js';
import { moveBlock, moveItem } from './commands/values.js';
import { ITEM_STACK } from './items/migrations/stack.js';
import { BLOCK_STATE } from './nbt/migrations/block-state.js';
import { migration, type Step, type Subject, subject } from './vocabulary/migration.js';
import { fillDefaults, floatOf, idOf, lacksValue, members, nameOf, one, renameKeys } from './vocabulary/reshaping.js';

/** A word of the old options as a number. A macro variable stays as it is. */
function numberOf(word = '', convert: (value: number) => Node | number = (value) => Node.of(floatOf(value))): Node {
  const variable = hasVariable(word) ? parseTree(word, 'old-snbt')?.root : undefined;
  return variable ?? Node.of(convert(Number(word)));
}

function optionsOf(name: string | undefined, written: string, step: Step): DraftMap | undefined {
  const words = written.split(' ');
  const color = (first: number): Node[] =>
    words.slice(first, first + 3).map((word) => numberOf(hasVariable(word) ? `${word}f` : word));
  // The old parser held the size to these bounds, and the codec refuses what lies outside them.
  const scale = numberOf(words[3], (size) => Node.of(floatOf(Math.min(4, Math.max(0.01, size)))));
  if (name === 'dust') return { color: color(0), scale };
  if (name === 'dust_color_transition') return { from_color: color(0), to_color: color(4), scale };
  if (name === 'sculk_charge') return { roll: numberOf(words[0]) };
  if (name === 'shriek') return { delay: numberOf(words[0], Math.trunc) };
  if (name === 'vibration') {
    const pos = Node.intArray(words.slice(-4, -1).map((word) => numberOf(word, Math.floor)));
    return { destination: { type: 'block', pos }, arrival_in_ticks: numberOf(words.at(-1), Math.trunc) };
  }
  if (name === 'item') {
    const [, id = '', nbt] = /^([^{]*)(\{.*)?$/s.exec(written) ?? [];
    const item = Node.of({ id, tag: nbt ? parseTree(nbt, 'old-snbt')?.root : undefined });
    step.visit(ITEM_STACK, item);
    return { item };
  }
  const block = blockTestOf(written);
  const state = Node.of({ Name: block.get('blocks'), Properties: block.get('state') });
  step.visit(BLOCK_STATE, state);
  return { block_state: state };
}

function moveSpacedOptions(particle: Node, step: Step): void {
  const [, type, options] =
    /^((?:minecraft:)?(?:item|block|block_marker|falling_dust)) (.+)$/s.exec(particle.string ?? '') ?? [];
  if (!type || !options) return;
  const journey = { ...step.journey, from: step.release - 1, to: step.release };
  particle.become(
    `${type} ${type.endsWith('item') ? moveItem(options, journey) : moveBlock(options, journey, 'whole')}`,
  );
}

function toCompound(particle: Node, step: Step): void {
  if (particle.isMap) {
    // In worldgen the options could stand under `value`, and a block's beside the type.
    const value = particle.take('value');
    const name = nameOf(idOf(particle.get('type'))) ?? '';
    if (value) step.visit(name === 'item' ? ITEM_STACK : BLOCK_STATE, value);
    if (value) particle.set(name === 'item' ? 'item' : 'block_state', value);
    renameKeys(particle, 'fromColor>from_color toColor>to_color');
  } else if (particle.string === undefined) lacksValue(particle, step);
  else {
    const [, type = '', options] = /^(\S*)(?: (.+))?$/s.exec(particle.string.trim()) ?? [];
    const name = nameOf(qualify(type));
    particle.become({ type, ...(options ? optionsOf(name, options, step) : {}) });
  }
  const type = particle.get('type');
  const name = nameOf(idOf(type));
  if (name === 'ambient_entity_effect') type?.become('minecraft:entity_effect');
  else if (name === 'gust_emitter') type?.become('minecraft:gust_emitter_large');
  if (name?.endsWith('entity_effect')) {
    const alpha = name === 'entity_effect' ? 1 : 0.15;
    fillDefaults(particle, { color: [0, 0, 0, alpha].map(floatOf) }, step);
  }
}

/** A particle: up to 1.20.4 a string as in the command, and then a compound with its `type`. */
export const PARTICLE: Subject = subject(() => {
  const options = members({ block_state: one(BLOCK_STATE), item: one(ITEM_STACK) });
  return {
    parts(particle, step) {
      options(particle, step);
      if (particle.string !== undefined && !step.enters(PARTICLE_COMPOUNDS)) moveSpacedOptions(particle, step);
    },
    migrations: [
      migration('1.18', 'the particles barrier and light became block_marker', (particle) => {
        const name = nameOf(idOf(particle));
        if (name === 'barrier' || name === 'light') particle.become(`minecraft:block_marker minecraft:${name}`);
      }),
      migration('1.19', 'a vibration starts where its particle does', (particle) => {
        particle.become(particle.string?.replace(/^(\S*vibration)(?: \S+){3}((?: \S+){4})$/, '$1$2') ?? particle);
      }),
      migration('1.20.5', 'the options of a particle moved into { } after its id', toCompound),
      migration('1.21.9', 'the particle flash needs a colour', (particle, step) => {
        if (idOf(particle.get('type')) === 'minecraft:flash') fillDefaults(particle, { color: -1 }, step);
      }),
    ],
  };
});
