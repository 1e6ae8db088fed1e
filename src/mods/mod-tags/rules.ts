import type { Rule, RuleExample } from '../../plugin-api.js';

const ROOT = 'src/main/resources';

function example(bad: string, good: string): RuleExample {
  const tag = (entry: string): Record<string, string> => ({
    [`${ROOT}/data/minecraft/tags/block/mineable/pickaxe.json`]: `{"values": [${entry}]}`,
  });
  return {
    mc: '1.21.1',
    common: {
      [`${ROOT}/fabric.mod.json`]: '{"schemaVersion": 1, "id": "demo", "version": "1.0.0"}',
      [`${ROOT}/assets/demo/blockstates/slate.json`]: '{"variants": {"": {"model": "minecraft:block/stone"}}}',
      [`${ROOT}/assets/demo/lang/en_us.json`]: '{"block.demo.slate": "Slate"}',
    },
    bad: tag(bad),
    good: tag(good),
  };
}

export const tagNeedsOtherMod: Rule = {
  id: 'tag-needs-other-mod',
  severity: 'warning',
  impact: 'file',
  summary: 'A mod puts a required entry into a tag of the game or the loader, from a mod that it does not depend on.',
  game: 'Without that mod the game drops the whole tag, with the entries of the game and of every other mod. For `mineable/pickaxe`, no pickaxe works.',
  example: example('"kiln:oven"', '{"id": "kiln:oven", "required": false}'),
};

export const tagNamesAbsentContent: Rule = {
  id: 'tag-names-absent-content',
  severity: 'warning',
  impact: 'file',
  summary:
    "A mod's tag requires a block or an item of its own for which it has no name, model, block state file or loot table.",
  game: 'If the mod does not register it, the game drops the whole tag.',
  example: example('"demo:slate_wall"', '"demo:slate"'),
};
