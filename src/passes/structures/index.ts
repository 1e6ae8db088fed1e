import { POOL_ALIAS } from '../../schemas/worldgen/facts.js';
import { JIGSAW_POOLS } from '../../semantics/facts.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { missingFrom } from './missing.js';
import { invalidStructure } from './rules.js';
import { checkTemplate } from './template.js';

/** The aliases of the game's trial chambers. */
const VANILLA_ALIASES = 'minecraft:trial_chambers/spawner/contents/';

function checkJigsawPools(context: StackContext): void {
  const aliases = new Set(context.facts(POOL_ALIAS).map(({ value }) => value));
  for (const { value, resource } of context.facts(JIGSAW_POOLS)) {
    const pools = value.filter((pool) => !aliases.has(pool) && !pool.startsWith(VANILLA_ALIASES));
    const effect = 'the game logs a warning and attaches nothing to that jigsaw block';
    const finding = missingFrom(context.ids, 'worldgen/template_pool', pools, effect);
    if (finding) context.report({ ...finding, file: resource.file });
  }
}

export const structuresPass: Pass = {
  name: 'structures',
  rules: [invalidStructure],
  files: { structure: checkTemplate },
  readsLibraries: ['worldgen/structure'],
  stack: checkJigsawPools,
};
