import type { Pass } from '../pass.js';

export const assetsPass: Pass = { name: 'assets', rules: [] };
