import type { Pass } from '../pass.js';

export const recipesPass: Pass = { name: 'recipes', rules: [] };
