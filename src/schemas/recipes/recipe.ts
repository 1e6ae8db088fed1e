import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const recipe: Schema = lazy(() => anything);
