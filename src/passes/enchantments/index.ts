import type { Pass } from '../pass.js';

export const enchantmentsPass: Pass = { name: 'enchantments', rules: [] };
