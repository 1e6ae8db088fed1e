import { getOrMake } from '../../core/collections.js';
import { type Era, era } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import { type Id, isVanilla, namespaceOf, parseId, pathOf } from '../../core/id.js';
import { stringOf, valueAt } from '../../core/value.js';
import { LOOT_IS_A_REGISTRY } from '../../game/behaviour/loot.js';
import { FATAL, folderOf } from '../../game/kinds.js';
import type { Fact, FileContext, StackContext } from '../../semantics/pass.js';
import { sharedValue } from './rules.js';

interface Singletons {
  /** The types without fields that the game decodes to one object, however many files have them. */
  readonly types: readonly string[];
  /** When the kind is a registry that binds each object to one id. */
  readonly era: Era;
  /** How to say the same with an object of its own. */
  readonly remedy: string;
}

const SINGLETONS: Readonly<Record<string, Singletons>> = {
  predicate: {
    types: ['killed_by_player', 'survives_explosion'],
    era: era.since('1.20.5'),
    remedy: 'wrap one in all_of',
  },
  'worldgen/density_function': {
    types: ['beardifier', 'blend_alpha', 'blend_offset', 'end_islands'],
    era: era.between('1.19.3', '26.3'),
    remedy: 'add 0 to one',
  },
};

const SINGLETON = defineFact<{ readonly type: Id; readonly key: string }>('singleton');

function noteSingleton(file: FileContext): void {
  const { name } = file.resource.kind;
  const { types, era: span } = SINGLETONS[name] as Singletons;
  const key = name === 'predicate' && !file.target.has(LOOT_IS_A_REGISTRY) ? 'condition' : 'type';
  const type = parseId(stringOf(valueAt(file.json, key)) ?? '?');
  if (type && isVanilla(type) && types.includes(pathOf(type)) && !file.rejected && file.target.has(span)) {
    file.emit(SINGLETON, { type, key });
  }
}

/** The file checks that `findSharedValues` needs, by kind. */
export const SINGLETON_CHECKS: Readonly<Record<string, (file: FileContext) => void>> = Object.fromEntries(
  Object.keys(SINGLETONS).map((kind) => [kind, noteSingleton]),
);

export function findSharedValues(context: StackContext): void {
  const files = context.facts(SINGLETON).filter(({ resource }) => !context.isConditional(resource));
  // Libraries come first, so that a clash is reported in a pack that is linted.
  files.sort((a, b) => Number(a.resource.pack.linted) - Number(b.resource.pack.linted));
  const firsts = new Map<Id, Fact<{ readonly key: string }>>();
  for (const fact of files) {
    const { resource, value } = fact;
    const first = getOrMake(firsts, value.type, () => fact);
    if (first === fact) continue;
    const { kind, id, pack } = resource;
    const folder = `data/${namespaceOf(id)}/${folderOf(kind, context.target)}`;
    context.report({
      ...FATAL,
      rule: sharedValue,
      // Each of the two loads alone, and either may go, so the fault is their folder's.
      file: pack.source.file(pack.source.hasFolder(folder) ? folder : ''),
      message: `the ${kind.noun}s ${first.resource.id} and ${id} are both nothing but ${value.type}`,
      help: `keep only one of them, or ${SINGLETONS[kind.name]?.remedy}`,
      related: [first, fact].map((each) => ({
        file: each.resource.file,
        at: { path: [value.key] },
        message: `this is ${each.resource.id}`,
      })),
    });
  }
}
