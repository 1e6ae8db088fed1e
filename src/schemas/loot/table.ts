import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const lootTable: Schema = lazy(() => anything);
