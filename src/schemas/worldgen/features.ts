import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const configuredFeature: Schema = lazy(() => anything);
