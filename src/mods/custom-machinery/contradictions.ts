import { type Ids, isCompound, listed, quote, type Target } from '../../plugin-api.js';
import { LENIENT, REWORKED } from './eras.js';
import type { Node } from './spelling.js';
import { isBareTag } from './values.js';

/** What makes the mod throw while it builds a requirement that it could read. */
interface Contradiction {
  readonly node: Node;
  readonly message: string;
  readonly help?: string;
  /** The outcome depends on what the tag holds. */
  readonly isUncertain?: boolean;
}

/** Layers of rows. `keys` are the characters that have a block. */
export function structureFault(layers: readonly (readonly string[])[], keys: readonly string[]): string | undefined {
  const height = layers[0]?.length;
  const width = layers[0]?.[0]?.length;
  if (!height || !width) return 'the pattern is empty';
  if (layers.some((rows) => rows.length !== height)) return 'the layers of the pattern differ in their number of rows';
  const rows = layers.flat();
  if (rows.some((row) => row.length !== width)) return 'the rows of the pattern differ in length';
  const cells = rows.join('').split('');
  const machines = cells.filter((cell) => cell === 'm').length;
  if (machines !== 1) return `the pattern must mark the machine with exactly one "m", and it has ${machines}`;
  const undefinedKeys = [...new Set(cells)].filter((cell) => cell !== ' ' && cell !== 'm' && !keys.includes(cell));
  return undefinedKeys.length
    ? `the pattern uses ${listed(undefinedKeys.map(quote), 'and')}, which no key defines`
    : undefined;
}

function outputFault(requirement: Node, registry: string, target: Target, ids: Ids): Contradiction | undefined {
  if (requirement.field('mode').word !== 'output') return undefined;
  const help = `name one ${registry}`;
  const isReworked = target.has(REWORKED);
  const node = requirement.field(isReworked ? 'ingredient' : registry);
  const name = node.text ?? '';
  const mayBeBare = registry === 'fluid' || !target.has(LENIENT);
  const isTag =
    name.startsWith('#') ||
    (mayBeBare && isBareTag(registry, name, ids)) ||
    (node.field('tag').exists && !node.field(registry).exists);
  if (isTag) return { node, message: 'an output cannot be a tag', help, isUncertain: isReworked };
  const choices = node.field(registry);
  return isReworked && choices.entries.length > 1
    ? { node: choices, message: 'an output cannot be a choice of items', help }
    : undefined;
}

function dropFault(requirement: Node): Contradiction | undefined {
  const action = requirement.field('action');
  const needed = action.word === 'produce' ? 'output' : 'input';
  if (requirement.field(needed).entries.length) return undefined;
  return {
    node: action,
    message: `a drop requirement with the action ${quote(action.word ?? '')} needs ${quote(needed)}`,
  };
}

function patternFault(requirement: Node): Contradiction | undefined {
  const node = requirement.field('pattern');
  const keys = requirement.field('keys').value;
  const layers = node.entries.map((layer) => layer.entries.flatMap((row) => row.text ?? []));
  const message = structureFault(layers, isCompound(keys) ? Object.keys(keys) : []);
  return message === undefined ? undefined : { node, message };
}

export function contradictionIn(requirement: Node, target: Target, ids: Ids): Contradiction | undefined {
  switch (requirement.field('type').type) {
    case 'item':
      return outputFault(requirement, 'item', target, ids);
    case 'fluid':
    case 'fluid_per_tick':
      return outputFault(requirement, 'fluid', target, ids);
    case 'drop':
      return dropFault(requirement);
    case 'structure':
      return patternFault(requirement);
    default:
      return undefined;
  }
}
