import type { Rule } from '../core/rule.js';

export const LOAD_RULES: readonly Rule[] = [];
