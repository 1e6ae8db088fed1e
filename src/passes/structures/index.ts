import type { Pass } from '../pass.js';

export const structuresPass: Pass = { name: 'structures', rules: [] };
