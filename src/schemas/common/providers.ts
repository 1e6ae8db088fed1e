import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const intProvider: Schema = lazy(() => anything);

export const floatProvider: Schema = lazy(() => anything);
