import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const itemStack: Schema = lazy(() => anything);
