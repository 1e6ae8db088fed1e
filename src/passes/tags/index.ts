import type { Pass } from '../pass.js';

export const tagsPass: Pass = { name: 'tags', rules: [] };
