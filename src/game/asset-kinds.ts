import type { Kind } from './kinds.js';

export const ASSET_KINDS: readonly Kind[] = [];
