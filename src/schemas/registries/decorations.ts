import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const bannerPattern: Schema = lazy(() => anything);

export const trimMaterial: Schema = lazy(() => anything);

export const trimPattern: Schema = lazy(() => anything);

export const paintingVariant: Schema = lazy(() => anything);
