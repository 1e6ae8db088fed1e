import type { Pass } from '../pass.js';

export const advancementsPass: Pass = { name: 'advancements', rules: [] };
