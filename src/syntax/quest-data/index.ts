export { parseJson5 } from './json5.js';
export { parseQuestSnbt } from './snbt.js';
export { DataFault, type Datum, entriesAt, fieldOf, textOf } from './tree.js';
