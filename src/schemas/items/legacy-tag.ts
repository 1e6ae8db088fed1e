import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const legacyItemTag: Schema = lazy(() => anything);
