import type { Pass } from '../semantics/pass.js';
import { advancementsPass } from './advancements/index.js';
import { assetsPass } from './assets/index.js';
import { enchantmentsPass } from './enchantments/index.js';
import { flowPass } from './flow/index.js';
import { functionsPass } from './functions/index.js';
import { historyPass } from './history/index.js';
import { lootPass } from './loot/index.js';
import { macrosPass } from './macros/index.js';
import { modpackPass } from './modpack/index.js';
import { namesPass } from './names/index.js';
import { nbtPass } from './nbt/index.js';
import { packPass } from './pack/index.js';
import { recipesPass } from './recipes/index.js';
import { referencesPass } from './references/index.js';
import { registriesPass } from './registries/index.js';
import { shadersPass } from './shaders/index.js';
import { structuresPass } from './structures/index.js';
import { suppressionsPass } from './suppressions/index.js';
import { tagsPass } from './tags/index.js';
import { worldgenPass } from './worldgen/index.js';

export const PASSES: readonly Pass[] = [
  packPass,
  modpackPass,
  tagsPass,
  recipesPass,
  lootPass,
  advancementsPass,
  enchantmentsPass,
  registriesPass,
  worldgenPass,
  structuresPass,
  functionsPass,
  macrosPass,
  namesPass,
  flowPass,
  nbtPass,
  assetsPass,
  shadersPass,
  referencesPass,
  historyPass,
  suppressionsPass,
];
