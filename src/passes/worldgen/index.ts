import type { Pass } from '../pass.js';

export const worldgenPass: Pass = { name: 'worldgen', rules: [] };
