import { UnreadableFile, UsageError } from '../core/errors.js';
import { type GivenGame, readGame } from '../game/data/from-game.js';
import { installedJars } from '../game/data/installed-jars.js';
import type { Release } from '../game/releases.js';
import { openSource } from '../load/open.js';

/** The game of `release` for `--game auto`. A jar that is damaged, or only bears the name, is passed over. */
export function installedGame(release: Release, cwd: string, near: readonly string[]): GivenGame | undefined {
  for (const jar of installedJars(release, [cwd, ...near])) {
    try {
      const game = readGame(openSource(cwd, jar));
      if (game.release.family === release.family) return game;
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof UsageError)) throw error;
    }
  }
  return undefined;
}
