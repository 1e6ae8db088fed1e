import { elementsOf, isCompound, stringOf, valueAt } from '../../core/value.js';
import { readBinaryNbt } from '../../syntax/binary-nbt.js';
import type { Source } from '../source.js';
import { ifReadable } from '../sources/faults.js';
import type { SavedNames } from '../workspace.js';

/** From 26.1 on, saved data lies in a folder for its namespace. */
const PLACES = ['data/minecraft/scoreboard.dat', 'data/scoreboard.dat'];
const BOSS_BARS = 'data/minecraft/custom_boss_events.dat';

/** `bossBars` are those of level.dat, which held them before 26.1. */
export function readSavedNames(world: Source, bossBars: readonly string[]): SavedNames {
  const bars = world.hasFile(BOSS_BARS)
    ? ifReadable(() => readBinaryNbt(world.file(BOSS_BARS).bytes()).data)
    : undefined;
  const path = PLACES.find((place) => world.hasFile(place));
  const root = path === undefined ? undefined : ifReadable(() => readBinaryNbt(world.file(path).bytes()));
  const namesUnder = (key: string): ReadonlySet<string> =>
    new Set(elementsOf(valueAt(root, 'data', key)).flatMap((entry) => stringOf(valueAt(entry, 'Name')) ?? []));
  return {
    objective: namesUnder('Objectives'),
    team: namesUnder('Teams'),
    bossbar: new Set([...bossBars, ...Object.keys(isCompound(bars) ? bars : {})]),
  };
}
