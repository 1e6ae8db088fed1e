import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const worldgenBlockPredicate: Schema = lazy(() => anything);
