import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const dialog: Schema = lazy(() => anything);
