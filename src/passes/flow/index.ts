import type { Pass } from '../pass.js';

export const flowPass: Pass = { name: 'flow', rules: [] };
