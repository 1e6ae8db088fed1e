import type { Pass } from '../pass.js';

export const namesPass: Pass = { name: 'names', rules: [] };
