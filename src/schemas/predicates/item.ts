import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const itemPredicate: Schema = lazy(() => anything);
