import type { Pass } from '../pass.js';

export const packPass: Pass = { name: 'pack', rules: [] };
