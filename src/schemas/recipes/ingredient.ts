import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const ingredient: Schema = lazy(() => anything);
