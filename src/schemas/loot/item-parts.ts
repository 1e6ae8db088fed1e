import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const dyeColor: Schema = lazy(() => anything);
export const slotRange: Schema = lazy(() => anything);
export const fireworkExplosion: Schema = lazy(() => anything);
export const fireworkShape: Schema = lazy(() => anything);
export const attributeOperation: Schema = lazy(() => anything);
export const equipmentSlotGroup: Schema = lazy(() => anything);
export const potionsPredicate: Schema = lazy(() => anything);
export const rgb: Schema = lazy(() => anything);
export const filterable = (_schema: Schema): Schema => anything;
