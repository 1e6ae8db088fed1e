import { elementsOf, UNKNOWN, type Value, valueAt } from '../../../core/value.js';
import { componentType } from '../../items/components.js';
import { noteCustomData } from '../../items/custom-data.js';
import { nbtPathString } from '../../nbt/embedded.js';
import { describeUnknownProperty, namedBlocks } from '../../predicates/block.js';
import { optionals } from '../../predicates/parts.js';
import {
  anyIdOf,
  between,
  changes,
  dispatch,
  either,
  type Fields,
  id,
  list,
  oneOf,
  opt,
  refine,
  since,
  string,
  struct,
  type Walk,
} from '../../vocabulary/index.js';
import { ignoredValue } from '../../vocabulary/rules.js';
import { needing } from '../context.js';
import { componentSource, entityOrBlockSource, entitySource, nameSource } from '../sources.js';
import { lootFunctionWith } from './parts.js';

function checkCopiedProperties(value: Value, walk: Walk): void {
  const block = namedBlocks(valueAt(value, 'block'), walk);
  if (!block) return;
  elementsOf(valueAt(value, 'properties')).forEach((name, index) => {
    if (typeof name !== 'string' || block.states.has(name)) return;
    const fault = describeUnknownProperty(block, name);
    walk.warn({ ...fault, rule: ignoredValue, effect: 'the game skips it', below: ['properties', index] });
  });
}

/** What is copied to a key may be of any type. */
function noteCopy(path: Value, walk: Walk): void {
  const key = /(\w+)"?$/.exec(String(path))?.[1];
  if (key) noteCustomData({ [key]: UNKNOWN }, walk, 'write');
}

/** The functions that take something from the context. */
export function copyingFunctions(): Fields {
  const provider = dispatch('type', 'loot_nbt_provider_type', {
    context: struct({ target: entityOrBlockSource }),
    storage: struct({ source: anyIdOf('storage') }),
  });
  const copyData = lootFunctionWith({
    source: changes(entityOrBlockSource, ['1.17', either(entityOrBlockSource, provider)]),
    ops: list(
      struct({
        source: nbtPathString,
        target: refine(nbtPathString, noteCopy),
        op: oneOf('replace', 'append', 'merge'),
      }),
    ),
  });
  const copyState = lootFunctionWith({
    block: id('block'),
    properties: changes(opt(list(string())), ['1.20.2', list(string())]),
  });
  return {
    copy_name: since('1.14', lootFunctionWith({ source: nameSource })),
    copy_nbt: between('1.14', '1.20.5', copyData, {
      renamedTo: 'copy_custom_data',
      help: 'copy_components copies what the game reads',
    }),
    copy_custom_data: since('1.20.5', copyData),
    copy_components: since(
      '1.20.5',
      lootFunctionWith({ source: componentSource, ...optionals('include exclude', list(componentType)) }),
    ),
    copy_state: since('1.15', refine(needing('blockState', copyState), checkCopiedProperties)),
    fill_player_head: since('1.14', lootFunctionWith({ entity: entitySource })),
  };
}
