import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const blockStateProvider: Schema = lazy(() => anything);
