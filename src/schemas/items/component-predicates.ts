import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const componentPredicates: Schema = lazy(() => anything);
