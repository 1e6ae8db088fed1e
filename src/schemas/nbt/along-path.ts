import { type Compound, isCompound, setKey, UNKNOWN, type Value } from '../../core/value.js';
import type { Data } from '../../syntax/data.js';
import type { NbtPath, PathNode } from '../../syntax/nbt-path.js';
import { checkValue, type Issue, type Schema, type Scope } from '../vocabulary/index.js';
import { savedData } from './saved-data.js';

/** An entry at an unknown place in a list of unknown length. */
export function among(entry: Value): Value {
  return [UNKNOWN, entry];
}

export function filterOf(node: PathNode): Data | undefined {
  return node.type === 'index' ? undefined : node.filter;
}

/** The least data in which the path leads to `leaf`. A path is right if the owner's schema accepts that. */
export function dataAlong(path: NbtPath, leaf: Value): Value {
  return path.reduceRight<Value>((rest, node) => {
    const filter = filterOf(node)?.value;
    const filtered = isCompound(filter) && (isCompound(rest) || rest === UNKNOWN);
    const inner = filtered ? { ...filter, ...(isCompound(rest) && rest) } : rest;
    if (node.type === 'root') return inner;
    if (node.type !== 'key') return among(inner);
    const compound: Compound = {};
    setKey(compound, node.key, inner);
    return compound;
  }, leaf);
}

/** Why a path finds nothing in any data of its owner. */
export function issuesOfReading(path: NbtPath, owner: Schema, scope: Scope): readonly Issue[] {
  return checkValue(savedData('match', owner), dataAlong(path, UNKNOWN), scope, { syntax: 'nbt', partial: true });
}
