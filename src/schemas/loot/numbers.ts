import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const numberProvider: Schema = lazy(() => anything);
