import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const slotSource: Schema = lazy(() => anything);
