import { anything, lazy, type Schema } from './vocabulary/index.js';

export const particle: Schema = lazy(() => anything);
