import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const itemModifierFile: Schema = lazy(() => anything);
