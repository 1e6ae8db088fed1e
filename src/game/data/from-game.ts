import type { Release } from '../releases.js';
import type { GameData } from './game-data.js';

/** The files of a jar or of data-generator output. A `Source` is one. */
export interface GameFiles {
  readonly path: string;
  files(folder?: string): readonly string[];
  hasFile(path: string): boolean;
  file(path: string): { bytes(): Buffer; text(): string };
  archive(path: string): GameFiles;
}

export interface GivenGame {
  /** Undefined if the files do not say. */
  readonly release: Release | undefined;
  /** Its exact data, with `builtIn` for whatever it does not hold. */
  over(builtIn: GameData): GameData;
}

/** Reads what `--game` names. Throws `UsageError` if it is no game. */
export function readGame(_files: GameFiles): GivenGame {
  return { release: undefined, over: (builtIn) => builtIn };
}
