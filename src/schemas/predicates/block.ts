import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const blockPredicate: Schema = lazy(() => anything);
