import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const blockState: Schema = lazy(() => anything);
