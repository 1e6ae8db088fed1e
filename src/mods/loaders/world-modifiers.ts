import {
  type Admission,
  era,
  type Fields,
  type FileContext,
  type Kind,
  type Pass,
  type Resource,
  readText,
  type Schema,
  type StackContext,
  schema,
} from '../../plugin-api.js';
import { FAMILY_NAMES, familyOf } from './presence.js';
import { wrongLoaderFolder } from './rules.js';
import { loaderTyped, whenKeyed } from './typed.js';

const { holderSet, id, int, lazy, list, oneOf, oneOrList, openStruct, opt, struct } = schema;

type ForgeLike = 'forge' | 'neoforge';

const FIRST_RELEASE: Readonly<Record<ForgeLike, string>> = { forge: '1.19', neoforge: '1.20.2' };
const FAMILIES = ['forge', 'neoforge'] as const;
const SUBJECTS = ['biome', 'structure'] as const;

/** The loaders add sets that are objects: `any`, `and`, `or` and `not`. */
function setOf(registry: string, inline?: Schema): Schema {
  const set: Schema = lazy(() =>
    whenKeyed('type', openStruct({ value: opt(set), values: opt(list(set)) }), holderSet(registry, inline)),
  );
  return set;
}

function spawnVariants(where: Fields): Fields {
  const spawner = struct({ type: id('entity_type'), weight: int(0), minCount: int(), maxCount: int() });
  return {
    none: openStruct({}),
    add_spawns: struct({ ...where, spawners: oneOrList(spawner) }),
    remove_spawns: struct({ ...where, entity_types: setOf('entity_type') }),
  };
}

function biomeModifier(family: ForgeLike): Schema {
  const biomes = setOf('worldgen/biome');
  const features = setOf('worldgen/placed_feature', openStruct({}));
  const step = oneOf(
    ...`raw_generation lakes local_modifications underground_structures surface_structures strongholds underground_ores
      underground_decoration fluid_springs vegetal_decoration top_layer_modification`.split(/\s+/),
  );
  const carvers = openStruct({ biomes, carvers: setOf('worldgen/carver', openStruct({})) });
  const costs = openStruct({ biomes, entity_types: setOf('entity_type') });
  return loaderTyped(family, 'type', 'biome modifier type', {
    ...spawnVariants({ biomes }),
    add_features: struct({ biomes, features, step }),
    remove_features: struct({ biomes, features, steps: opt(oneOrList(step)) }),
    ...(family === 'neoforge'
      ? { add_carvers: carvers, remove_carvers: carvers, add_spawn_costs: costs, remove_spawn_costs: costs }
      : {}),
  });
}

function structureModifier(family: ForgeLike): Schema {
  const structures = setOf('worldgen/structure');
  const ofNeoForge = { ...spawnVariants({ structures }), clear_spawns: openStruct({ structures }) };
  return loaderTyped(
    family,
    'type',
    'structure modifier type',
    family === 'neoforge' ? ofNeoForge : { none: openStruct({}) },
  );
}

const MODIFIERS = FAMILIES.flatMap((family) =>
  SUBJECTS.map((subject) => ({
    family,
    folder: `${subject}_modifier`,
    shape: lazy(() => (subject === 'biome' ? biomeModifier(family) : structureModifier(family))),
    kind: {
      name: `${family}:${subject}_modifier`,
      noun: `${subject} modifier`,
      side: 'data',
      folders: [{ name: `${family}/${subject}_modifier`, era: era.since(FIRST_RELEASE[family]) }],
      extension: '.json',
      lenient: era.always,
      fatal: era.always,
    } satisfies Kind,
  })),
);

const MODIFIERS_BY_KIND = new Map<Kind, (typeof MODIFIERS)[number]>(
  MODIFIERS.map((modifier) => [modifier.kind, modifier]),
);
export const WORLD_MODIFIER_KINDS: readonly Kind[] = MODIFIERS.map(({ kind }) => kind);

export function admitWorldModifier({ resource, target }: FileContext): Admission | undefined {
  const modifier = MODIFIERS_BY_KIND.get(resource.kind);
  return modifier && (familyOf(target) ?? modifier.family) !== modifier.family ? { loads: 'no' } : undefined;
}

/** A pack for several loaders has both folders, so only one that lacks this loader's is at fault. */
function reportOtherLoadersFolders(context: StackContext): void {
  const own = familyOf(context.target);
  if (!own) return;
  const filesOf = (kind: string): Resource[] => [...context.stack.ofKind(kind).values()].flat();
  for (const { family, folder, kind } of MODIFIERS) {
    if (family === own) continue;
    const served = new Set(filesOf(`${own}:${folder}`).map(({ pack }) => pack));
    for (const { pack, file } of filesOf(kind.name)) {
      if (served.has(pack)) continue;
      served.add(pack);
      context.report({
        file,
        rule: wrongLoaderFolder,
        message: `${FAMILY_NAMES[own]} does not read the folder ${family}/${folder}`,
        effect: `no ${kind.noun} in it is applied`,
        help: `move them to ${own}/${folder}, with types such as ${own}:add_spawns`,
      });
    }
  }
}

/** The folder lies below one that is named for the loader, which is easy to leave out. */
function reportMissingLevel(context: StackContext): void {
  const own = familyOf(context.target);
  const reported = new Set<string>();
  for (const { innerPath, file, pack } of own ? context.stack.strays : []) {
    const [written, namespace, subject] =
      /^data\/([^/]+)\/(biome|structure)_modifiers?(?=\/.*\.json$)/.exec(innerPath) ?? [];
    if (!written || reported.has(`${pack.source.path} ${written}`) || !readText(file)?.includes('forge:')) continue;
    reported.add(`${pack.source.path} ${written}`);
    context.report({
      file,
      rule: wrongLoaderFolder,
      message: `${subject} modifiers are not read from ${written}`,
      effect: 'none of them is applied',
      help: `move them to data/${namespace}/${own}/${subject}_modifier`,
    });
  }
}

/** NeoForge took its own folder only after 1.20.1, where it still reads Forge's. */
function reportEarlyNeoForgeFolders(context: StackContext): void {
  if (familyOf(context.target) !== 'forge') return;
  const reported = new Set<string>();
  for (const { innerPath, file, pack } of context.stack.strays) {
    const [written, namespace, folder] =
      /^data\/([^/]+)\/neoforge\/((?:biome|structure)_modifier)\//.exec(innerPath) ?? [];
    const home = `data/${namespace}/forge/${folder}`;
    if (!written || pack.source.hasFolder(home) || reported.has(`${pack.source.path} ${home}`)) continue;
    reported.add(`${pack.source.path} ${home}`);
    context.report({
      file,
      rule: wrongLoaderFolder,
      message: `the folder neoforge/${folder} is read only by NeoForge from 1.20.2 on`,
      effect: 'no modifier in it is applied',
      help: `move them to ${home}, with types such as forge:add_spawns`,
    });
  }
}

export const worldModifiers: Pass = {
  name: 'world modifiers',
  rules: [],
  schemas: Object.fromEntries(MODIFIERS.map(({ kind, shape }) => [kind.name, shape])),
  stack(context: StackContext): void {
    reportOtherLoadersFolders(context);
    reportEarlyNeoForgeFolders(context);
    reportMissingLevel(context);
  },
};
