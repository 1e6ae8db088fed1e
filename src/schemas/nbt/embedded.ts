import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const entityNbt: Schema = lazy(() => anything);

export const blockEntityNbt: Schema = lazy(() => anything);

export const compoundOrSnbt: Schema = lazy(() => anything);

export const nbtPathString: Schema = lazy(() => anything);
