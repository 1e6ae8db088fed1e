import type { Pass } from '../pass.js';

export const functionsPass: Pass = { name: 'functions', rules: [] };
