import type { Pass } from '../pass.js';

export const nbtPass: Pass = { name: 'nbt', rules: [] };
