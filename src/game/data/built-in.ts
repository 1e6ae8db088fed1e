import type { Release } from '../releases.js';
import type { GameData } from './game-data.js';

export function builtInData(_release: Release): GameData {
  const nothing = (): undefined => undefined;
  return {
    list: nothing,
    blockStates: nothing,
    stackSize: nothing,
    tagEntries: nothing,
    requiredFeatures: nothing,
    file: nothing,
  };
}
