import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const lootCondition: Schema = lazy(() => anything);

export const predicateFile: Schema = lazy(() => anything);
