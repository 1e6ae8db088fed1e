import type { Pass } from '../pass.js';

export const macrosPass: Pass = { name: 'macros', rules: [] };
