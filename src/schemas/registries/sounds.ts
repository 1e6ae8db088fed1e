import { anything, lazy, type Schema } from '../vocabulary/index.js';

export const soundEvent: Schema = lazy(() => anything);

export const instrument: Schema = lazy(() => anything);

export const jukeboxSong: Schema = lazy(() => anything);
