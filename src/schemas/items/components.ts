import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const componentPatch: Schema = lazy(() => anything);

export const componentValues: Schema = lazy(() => anything);
