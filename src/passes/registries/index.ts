import type { Pass } from '../pass.js';

export const registriesPass: Pass = { name: 'registries', rules: [] };
