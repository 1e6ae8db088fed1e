import { type Fields, type Schema, schema } from '../../plugin-api.js';
import { loaderTyped } from './typed.js';

const { anyId, lazy, list, opt, since, string, struct, until } = schema;

function logic(condition: Schema): Fields {
  const parts = struct({ values: list(condition) });
  return { not: struct({ value: condition }), and: parts, or: parts };
}

export const forgeCondition: Schema = lazy(() =>
  loaderTyped('forge', 'type', 'load condition', {
    ...logic(forgeCondition),
    true: struct({}),
    false: struct({}),
    mod_loaded: struct({ modid: string() }),
    item_exists: struct({ item: anyId }),
    tag_empty: struct({ tag: anyId }),
  }),
);

/** The names changed in the course of 1.21.3 and 1.21.4, so in those releases both sets pass. */
export const neoforgeCondition: Schema = lazy(() =>
  loaderTyped('neoforge', 'type', 'load condition', {
    ...logic(neoforgeCondition),
    true: until('1.21.5', struct({})),
    false: until('1.21.5', struct({})),
    item_exists: until('1.21.5', struct({ item: anyId })),
    always: since('1.21.3', struct({})),
    never: since('1.21.3', struct({})),
    registered: since('1.21.3', struct({ registry: opt(anyId), value: anyId })),
    feature_flags_enabled: struct({ flags: list(anyId) }),
    mod_loaded: struct({ modid: string() }),
    tag_empty: struct({ registry: opt(anyId), tag: anyId }),
  }),
);

export const fabricCondition: Schema = lazy(() => {
  const mods = struct({ values: list(string()) });
  const entries = struct({ registry: opt(anyId), values: list(anyId) });
  return loaderTyped('fabric', 'condition', 'load condition', {
    ...logic(fabricCondition),
    true: since('1.20.5', struct({})),
    all_mods_loaded: mods,
    any_mod_loaded: until('1.20.5', mods),
    any_mods_loaded: since('1.20.5', mods),
    tags_populated: entries,
    block_tags_populated: until('1.20.5', entries),
    fluid_tags_populated: until('1.20.5', entries),
    item_tags_populated: until('1.20.5', entries),
    registry_contains: entries,
    features_enabled: struct({ features: list(anyId) }),
  });
});
