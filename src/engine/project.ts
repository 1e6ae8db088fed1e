import path from 'node:path';
import { getOrMake } from '../core/collections.js';
import { UnreadableFile, UsageError } from '../core/errors.js';
import type { SourceFile } from '../core/finding.js';
import { builtInData } from '../game/data/built-in.js';
import { type GivenGame, readGame } from '../game/data/from-game.js';
import { isAuto } from '../game/data/installed-jars.js';
import { NEWEST, type Release } from '../game/releases.js';
import { type Environment, Target } from '../game/target.js';
import { discover } from '../load/discover.js';
import { openSource } from '../load/open.js';
import type { Source } from '../load/source.js';
import type { Pack, Workspace } from '../load/workspace.js';
import { declaredPlugins } from '../mods/declared.js';
import { BUILT_IN_PLUGINS } from '../mods/index.js';
import type { Plugin } from '../semantics/plugin.js';
import { BEYOND_KNOWN } from './claims.js';
import { HeldTexts } from './held-texts.js';
import { installedGame } from './installed-game.js';
import type { LintOptions } from './options.js';
import { type Plan, planRounds } from './plan.js';
import { SharedResults } from './shared-results.js';
import { Toolkit } from './toolkit.js';

function environmentOf(options: LintOptions, workspace: Workspace, plan: Plan): Environment {
  const found = workspace.environment;
  return {
    ...found,
    modded: found.modded || options.registryDump !== undefined,
    complete: options.complete ?? (found.complete && options.registryDump === undefined),
    hasDump: options.registryDump !== undefined,
    permissionLevel: options.permissionLevel ?? found.permissionLevel,
    beyondKnown: false,
    releaseIsGuessed: plan.isGuess,
    extraCommands: options.extraCommands ?? [],
    commandTree: options.commandTree ?? found.commandTree,
    craftingGrid: options.craftingGrid,
    existingNames: options.existingNames ?? {},
  };
}

/** Without what an option names, the run would answer another question than the one asked. */
function readOption<T>(cwd: string, flag: string, given: string, read: (source: Source) => T): T {
  try {
    return read(openSource(cwd, given));
  } catch (error) {
    if (error instanceof UnreadableFile) throw new UsageError(`${flag} ${given} cannot be read: ${error.message}.`);
    throw error;
  }
}

/** What all rounds of one run share. */
export class Project {
  readonly plan: Plan;
  readonly environment: Environment;
  readonly sharedResults: SharedResults | undefined;
  readonly heldTexts = new HeldTexts();
  readonly game: GivenGame | undefined;
  private readonly findsGame: boolean;
  private readonly foundGames = new Map<string, GivenGame | undefined>();
  private readonly plugins: readonly Plugin[];
  private readonly targets = new Map<Release, Target>();
  private readonly toolkits = new Map<string, Toolkit>();
  private readonly toolkitsByTarget = new Map<Target, Toolkit>();
  private readonly longestPackPath: number;
  private readonly packsByPath: ReadonlyMap<string, Pack>;

  private constructor(
    readonly cwd: string,
    readonly options: LintOptions,
    readonly workspace: Workspace,
  ) {
    const { game, registryDump, extraIds = {}, aliases = {} } = options;
    this.findsGame = isAuto(game, cwd);
    this.game = game === undefined || this.findsGame ? undefined : readOption(cwd, '--game', game, readGame);
    this.plan = planRounds(options, workspace, this.game?.release);
    this.environment = environmentOf(options, workspace, this.plan);
    this.sharedResults = this.plan.steps.flat().length > 1 ? new SharedResults() : undefined;
    const declare = (dump?: Source): readonly Plugin[] => declaredPlugins({ registryDump: dump, extraIds, aliases });
    const declared = registryDump === undefined ? declare() : readOption(cwd, '--registry-dump', registryDump, declare);
    this.plugins = [...declared, ...(options.plugins ?? []), ...BUILT_IN_PLUGINS];
    this.packsByPath = new Map(workspace.packs.map((pack) => [pack.source.path || '.', pack]));
    this.longestPackPath = workspace.packs.reduce((most, { source }) => Math.max(most, source.path.length), 1);
  }

  static async open(options: LintOptions): Promise<Project> {
    const cwd = path.resolve(options.cwd ?? '.');
    const paths = options.paths?.length ? options.paths : ['.'];
    return new Project(
      cwd,
      options,
      await discover({ cwd, paths, libraries: options.with ?? [], loader: options.loader }),
    );
  }

  /** What `--game` gives of this release. */
  gameOf(release: Release): GivenGame | undefined {
    if (!this.findsGame) return this.game?.release.family === release.family ? this.game : undefined;
    const near = this.workspace.packs.map(({ source }) => path.resolve(this.cwd, source.path));
    return getOrMake(this.foundGames, release.family, () => installedGame(release, this.cwd, near));
  }

  targetFor(release: Release): Target {
    return getOrMake(this.targets, release, this.makeTarget);
  }

  private readonly makeTarget = (release: Release): Target => {
    if (release === BEYOND_KNOWN)
      return new Target(NEWEST, this.targetFor(NEWEST).data, { ...this.environment, beyondKnown: true });
    const builtIn = builtInData(release);
    return new Target(release, this.gameOf(release)?.over(builtIn) ?? builtIn, this.environment);
  };

  toolkitFor(target: Target): Toolkit {
    return getOrMake(this.toolkitsByTarget, target, () => this.toolkitWith(target));
  }

  private toolkitWith(target: Target): Toolkit {
    const enabled = this.plugins.filter((plugin) => plugin.enabled?.(target, this.workspace) ?? true);
    return getOrMake(
      this.toolkits,
      `${enabled.map((plugin) => this.plugins.indexOf(plugin))} ${target.environment.beyondKnown}`,
      () => new Toolkit(enabled),
    );
  }

  /** The innermost pack that holds a file. */
  packOf({ path: shown }: Pick<SourceFile, 'path'>): Pack | undefined {
    const first =
      shown.length > this.longestPackPath + 1 ? shown.lastIndexOf('/', this.longestPackPath + 1) : shown.length;
    for (let end = first; end > 0; end = shown.lastIndexOf('/', end - 1)) {
      const prefix = shown.slice(0, end);
      const pack = this.packsByPath.get(prefix) ?? (prefix.endsWith('!') && this.packsByPath.get(prefix.slice(0, -1)));
      if (pack) return pack;
    }
    return shown.startsWith('../') ? undefined : this.packsByPath.get('.');
  }
}
