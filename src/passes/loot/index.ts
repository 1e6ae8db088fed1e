import type { Pass } from '../pass.js';

export const lootPass: Pass = { name: 'loot', rules: [] };
