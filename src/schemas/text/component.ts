import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const textComponent: Schema = lazy(() => anything);

export const textStyle: Schema = lazy(() => anything);
