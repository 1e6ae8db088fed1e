import { listed } from '../../core/words.js';
import { limitsLiftedBy } from '../../game/known-mods.js';
import { unreadableFile } from '../../syntax/file-rules.js';
import { unsupportedArchive } from '../rules.js';
import type { Pack, Workspace } from '../workspace.js';
import type { Harvest, Host } from './harvest.js';
import { guessReleases } from './likely-releases.js';

/** The value that all who have one agree on. */
function agreed<T>(values: readonly (T | undefined)[]): T | undefined {
  const distinct = new Set(values.filter((value) => value !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

/**
 * The hosts that speak for every linted pack: those that were given, or else those that hold them all. A test world
 * that a search came across says nothing of the packs beside it.
 */
function governingHosts({ packs, hosts, focus }: Harvest): readonly Host[] {
  const own = [...packs.values()].filter(({ pack }) => pack.linted).map(({ host }) => host);
  const held = own.filter((host) => host !== undefined);
  if (own.length && held.length === own.length) return [...new Set(held)];
  return own.length ? hosts.filter(({ source }) => focus.isGiven(source.path)) : hosts;
}

/** What the game does not follow, it does not see; but the link is then the one fault, and not each id behind it. */
function hasLinks({ source, linkTo }: Pack): boolean {
  return (
    linkTo !== undefined || source.survey('data').links.length > 0 || source.entries().some((entry) => entry.linkTo)
  );
}

function mergedTree(trees: readonly unknown[]): unknown {
  if (trees.length < 2) return trees[0];
  return { children: Object.assign({}, ...trees.map((tree) => (tree as { children: unknown }).children)) };
}

function environmentOf(harvest: Harvest, governing: readonly Host[], packs: readonly Pack[]): Workspace['environment'] {
  const { hosts, loader, findings } = harvest;
  const modded = loader !== undefined || hosts.some((host) => host.modded);
  const lostSomething = findings.some(({ rule }) => rule === unreadableFile || rule === unsupportedArchive);
  const features = governing.flatMap((host) => (host.features ? [host.features] : []));
  const mods = new Set(hosts.flatMap((host) => host.mods ?? []));
  const modpacks = modded ? hosts.filter((host) => host.modNames) : [];
  const partial = modpacks.filter((host) => !host.allModsKnown);
  const unseenMods = partial.every((host) => host.modNames?.isListed) ? 'named' : 'unnamed';
  return {
    loader: loader ?? agreed((governing.some((host) => host.loader) ? governing : hosts).map((host) => host.loader)),
    modded,
    mods,
    unseenMods: partial.length ? unseenMods : undefined,
    liftedLimits: limitsLiftedBy([...mods, ...modpacks.flatMap((host) => host.modNames?.names ?? [])]),
    commandTree: mergedTree([...harvest.commandTrees]),
    allModsKnown: governing.length > 0 && governing.every((host) => host.allModsKnown),
    complete: !modded && !lostSomething && governing.some((host) => host.complete) && !packs.some(hasLinks),
    features: features.length ? new Set(features.flatMap((flags) => [...flags])) : undefined,
    permissionLevel: agreed(governing.map((host) => host.permissionLevel)),
    beyondKnown: governing.some((host) => host.version?.beyondKnown),
  };
}

export function assemble(harvest: Harvest, namedFiles: readonly string[] | undefined): Workspace {
  const governing = governingHosts(harvest);
  const release = agreed(governing.map((host) => host.version?.release));
  const version = release && governing.find((host) => host.version)?.version;
  // Where worlds or mods of several versions lie side by side, each pack is checked for its own.
  const packs = Array.from(harvest.packs.values(), ({ pack, host }) =>
    !version && host?.version ? { ...pack, releases: [host.version.release] } : pack,
  );
  const { gameFolders, worlds, installations, ownMods, findings, notices } = harvest;
  if (harvest.parked.length) {
    notices.push(`Switched off by a renamed pack.mcmeta, and so not checked: ${listed(harvest.parked, 'and')}.`);
  }
  for (const [place, what] of harvest.foreign) notices.push(`${place || '.'} ${what}.`);
  const environment = environmentOf(harvest, governing, packs);
  const likely = version || !environment.modded ? undefined : guessReleases(packs, gameFolders.length > 0);
  const { focus } = harvest;
  return {
    likelyReleases: likely,
    packs,
    builds: [...harvest.builds],
    gameFolders,
    projectFolders: harvest.projectFolders,
    worlds,
    installations,
    ownMods,
    version,
    environment,
    namedFiles,
    isAskedAbout: (path) => focus.covers(path),
    findings,
    notices,
  };
}
