import type { Pass } from '../pass.js';

export const modpackPass: Pass = { name: 'modpack', rules: [] };
