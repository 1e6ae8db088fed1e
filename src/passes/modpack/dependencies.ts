import type { Finding } from '../../core/finding.js';
import { listed } from '../../core/words.js';
import { FORGE_REFUSES_EMPTY_RANGE } from '../../game/behaviour/packs.js';
import { RELEASES, releaseNamed } from '../../game/releases.js';
import type { Loader, Target } from '../../game/target.js';
import { resolveVersion } from '../../game/version-spec.js';
import { type Installation, idsOf, modsIn } from '../../load/mods/installation.js';
import { compareMaven } from '../../load/mods/maven-range.js';
import { accepts, type Dependency } from '../../load/mods/mod-metadata.js';
import type { LoadedMod, LoadedMods } from './loaded-mods.js';
import { incompatibleMod, missingMod, wrongGameVersion, wrongLoader, wrongModVersion } from './rules.js';

const WILL_NOT_START = 'the game will not start';
export const LOADER_NAMES: Readonly<Record<Loader, string>> = {
  neoforge: 'NeoForge',
  forge: 'Forge',
  fabric: 'Fabric',
  quilt: 'Quilt',
};
const LOADER_IDS: Readonly<Record<Loader, string>> = {
  neoforge: 'neoforge',
  forge: 'forge',
  fabric: 'fabricloader',
  quilt: 'quilt_loader',
};
/** What a loader brings along without a jar in `mods`, in a version that is not known here. */
const BUILT_IN = new Set(['java', 'mixinextras', 'javafml', 'fml', 'lowcodefml', 'fabricloader']);

/** On a hotfix release, Forge and NeoForge also take a mod that asks for the release before it, or for its loader. */
function isForReleaseBefore(dependency: Dependency, version: string, gameVersion: string | undefined): boolean {
  const at = RELEASES.findIndex(({ name }) => name === gameVersion);
  const before = RELEASES[at - 1];
  if (!before || before.family !== RELEASES[at]?.family) return false;
  if (dependency.id === 'minecraft') return accepts(dependency, before.name, 'forge') === true;
  const lowest = /^[[(]([^,\])]*)/.exec(dependency.ranges[0] ?? '')?.[1] ?? '';
  return compareMaven(lowest.trim(), version) < 0;
}

function wanted({ id, ranges }: Dependency): string {
  const range = ranges.filter((each) => each && each !== '*').join(' or ');
  return range ? `${id} ${range}` : id;
}

/** Judges each dependency of the mods in one installation. */
export class DependencyCheck {
  /** Undefined for a snapshot, which each loader spells in its own way. */
  private readonly gameVersion: string | undefined;
  /** Mods that are there, but for another loader. */
  private readonly foreignIds: ReadonlySet<string>;
  private readonly refusesEmptyRange: boolean;

  constructor(
    private readonly installation: Installation,
    private readonly loaded: LoadedMods,
    private readonly loader: Loader,
    target: Target,
  ) {
    this.refusesEmptyRange = loader === 'neoforge' || target.has(FORGE_REFUSES_EMPTY_RANGE);
    const stated = installation.gameVersion ?? target.release.name;
    const isTarget = resolveVersion(stated)?.release.family === target.release.family;
    this.gameVersion = isTarget ? releaseNamed(stated)?.name : target.release.name;
    this.foreignIds = new Set(idsOf(modsIn(loaded.foreign.flatMap(({ metadata }) => metadata))));
  }

  check(mod: LoadedMod, dependency: Dependency): Finding | undefined {
    const { id, relation, side } = dependency;
    const { isServer, overridden } = this.installation;
    if (overridden.has(mod.id) || id === mod.id || side === (isServer ? 'client' : 'server')) return undefined;
    const isNeeded = relation === 'required' || relation === 'optional';
    const isPlatform = id === 'minecraft' || id === LOADER_IDS[this.loader];
    const isThere = isPlatform || this.loaded.candidates(id).length > 0;
    if (isThere && mod.metadata.loader.endsWith('forge') && dependency.ranges[0] === '') {
      if (!isNeeded || !this.refusesEmptyRange) return undefined;
      const message = `${mod.id} asks for ${id} with an empty versionRange, which holds no version`;
      return {
        rule: wrongModVersion,
        message,
        effect: WILL_NOT_START,
        help: 'in the mod, write `versionRange = "[0,)"` for any',
      };
    }
    if (isPlatform) return isNeeded ? this.checkPlatform(mod, dependency) : undefined;
    if (BUILT_IN.has(id)) return undefined;
    const candidates = this.loaded.candidates(id);
    if (!candidates.length) return relation === 'required' ? this.missing(mod, dependency) : undefined;
    const verdicts = candidates.map(({ version }) =>
      version === undefined ? undefined : accepts(dependency, version, mod.metadata.loader),
    );
    if (!verdicts.every((verdict) => verdict === !isNeeded)) return undefined;
    // A download may bring a copy that fits in place of a nested one.
    if (!this.installation.isWhole && candidates.every(({ isNested }) => isNested)) return undefined;
    const installed = `${id} ${listed([...new Set(candidates.map(({ version }) => `${version}`))], 'and')}`;
    const related = candidates.map(({ metadata }) => ({ file: metadata.file, message: `${id} is declared here` }));
    if (isNeeded) {
      const verb = relation === 'optional' ? 'works only with' : 'needs';
      const message = `${mod.id} ${verb} ${wanted(dependency)}, but ${installed} is installed`;
      return {
        rule: wrongModVersion,
        message,
        related,
        effect: WILL_NOT_START,
        help: `install a version of ${id} in that range`,
      };
    }
    const isFatal = relation === 'incompatible';
    return {
      rule: incompatibleMod,
      severity: isFatal ? undefined : 'warning',
      message: `${mod.id} ${isFatal ? 'does not work' : 'conflicts'} with ${installed}`,
      related,
      effect: isFatal ? WILL_NOT_START : 'the loader warns of it and starts',
      help: 'remove or update one of the two',
    };
  }

  private checkPlatform(mod: LoadedMod, dependency: Dependency): Finding | undefined {
    const isGame = dependency.id === 'minecraft';
    const version = isGame ? this.gameVersion : this.installation.loaderVersion;
    if (version === undefined || accepts(dependency, version, mod.metadata.loader) !== false) return undefined;
    if (this.loader.endsWith('forge') && isForReleaseBefore(dependency, version, this.gameVersion)) return undefined;
    return {
      rule: isGame ? wrongGameVersion : wrongModVersion,
      message: `${mod.id} needs ${wanted(dependency)}, but this is ${isGame ? 'Minecraft' : LOADER_NAMES[this.loader]} ${version}`,
      effect: WILL_NOT_START,
      help: isGame
        ? `install the build of ${mod.id} for ${version}`
        : `change the version of the loader, or of ${mod.id}`,
    };
  }

  private missing(mod: LoadedMod, dependency: Dependency): Finding | undefined {
    const { id } = dependency;
    const { isWhole, hasBridge } = this.installation;
    const other = (['forge', 'neoforge'] as const).find((loader) => loader === id);
    if (other) {
      const message = `${mod.id} is made for ${LOADER_NAMES[other]}, but the loader is ${LOADER_NAMES[this.loader]}`;
      // NeoForge's fork for 1.20.1 counts as Forge here, and answers to both names.
      return this.loader === 'forge'
        ? undefined
        : { rule: wrongLoader, severity: 'error', message, effect: WILL_NOT_START, impact: 'start' as const };
    }
    if (!isWhole || hasBridge) return undefined;
    const help = this.foreignIds.has(id) ? `the installed ${id} is for another loader` : `add ${id} to the mods folder`;
    return {
      rule: missingMod,
      message: `${mod.id} needs ${wanted(dependency)}, which is not installed`,
      effect: WILL_NOT_START,
      help,
    };
  }
}
