import { Clock, toVersion } from '../core/era.js';
import type { Id } from '../core/id.js';
import type { GameData } from './data/game-data.js';
import type { GameLimit } from './known-mods.js';
import { type Release, UPCOMING } from './releases.js';

export const LOADERS = ['neoforge', 'forge', 'fabric', 'quilt'] as const;
export type Loader = (typeof LOADERS)[number];

/** What is known of the game that will load the packs, apart from its release. */
export interface Environment {
  readonly loader: Loader | undefined;
  /** Whether mods or plugins may be present, even if the loader is not known. */
  readonly modded: boolean;
  /** The mod ids known to be installed. */
  readonly mods: ReadonlySet<string>;
  /** Whether `mods` lists them all, so that any other mod is certainly missing. */
  readonly allModsKnown: boolean;
  /** Some mods of a modpack are not here to be read. Of `unnamed` ones, not even a list is. */
  readonly unseenMods?: 'named' | 'unnamed' | undefined;
  /** The ids of the running game were given. */
  readonly hasDump?: boolean | undefined;
  /** What the installed mods are known to do away with. */
  readonly liftedLimits?: readonly GameLimit[] | undefined;
  /** Nothing else is loaded: a namespace that no pack provides is absent. */
  readonly complete: boolean;
  /** The feature flags that are on. Undefined when there is no world to say. */
  readonly features: ReadonlySet<Id> | undefined;
  /** `function-permission-level`. Undefined when there is no server to say. */
  readonly permissionLevel: number | undefined;
  /** The packs are for a game newer than any known, so its ids and commands may be ones that are unknown here. */
  readonly beyondKnown: boolean;
  /** Nothing names a release, so the newest stands in. */
  readonly releaseIsGuessed?: boolean | undefined;
  /** Commands that mods or plugins add: names, or a dumped tree in the form of `commands.json`. */
  readonly extraCommands: readonly string[];
  readonly commandTree: unknown;
  /** The side of the largest crafting grid, if the config gives it. */
  readonly craftingGrid: number | undefined;
  /** Names that the world already has, by kind: `objectives`, `teams`, `tags`, `storages`, `bossbars`. */
  readonly existingNames: Readonly<Record<string, readonly string[] | undefined>>;
}

/** The game that a file is checked against. Ask it what the game does with `has`; compare no versions. */
export class Target extends Clock {
  constructor(
    private readonly checked: Release,
    private readonly gameData: GameData,
    readonly environment: Environment,
  ) {
    super(environment.beyondKnown ? toVersion(UPCOMING) : checked.version);
  }

  /** Work that reads this is not shared between releases, so prefer `has` when checking a file. */
  get release(): Release {
    this.has({ since: this.checked.version, until: this.checked.version + 1 });
    return this.checked;
  }

  /** Work that reads this is not shared between releases, so prefer `Ids` when checking a file. */
  get data(): GameData {
    this.has({ since: this.checked.version, until: this.checked.version + 1 });
    return this.gameData;
  }
}
