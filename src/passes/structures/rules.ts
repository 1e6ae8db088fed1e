import type { Rule } from '../../core/rule.js';

const HUT = 'data/demo/structure/hut.nbt';

/** `{size: [1, 1, 1]}`, gzipped. */
const SMALLEST_STRUCTURE = 'H4sIAAAAAAACA+NiYOBkYCnOrEplZmBgAGFGOAYANu6EahwAAAA=';

export const invalidStructure: Rule = {
  id: 'invalid-structure',
  severity: 'error',
  summary: 'An .nbt file is damaged, is not compressed, or is not a structure.',
  game: 'The game reads a structure when it is first placed. If it cannot, it logs an error and places nothing. Text tools and line-ending conversion in Git damage these files.',
  example: {
    mc: '1.21.1',
    bad: { [HUT]: '{size: [1, 1, 1]}' },
    good: { [HUT]: Buffer.from(SMALLEST_STRUCTURE, 'base64') },
  },
};
