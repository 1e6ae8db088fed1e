import { getOrMake, groupBy, once } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { allRules } from '../engine/catalogue.js';
import { type DatedFinding, toDiagnostics } from '../engine/diagnostics.js';
import type { Examination } from '../engine/lint.js';
import { declaredReleases } from '../engine/plan.js';
import type { Project } from '../engine/project.js';
import { type Release, releaseNamed } from '../game/releases.js';
import { parseVersionSpecs } from '../game/version-spec.js';
import type { Pack } from '../load/workspace.js';
import { BUILT_IN_PLUGINS } from '../mods/index.js';
import type { RunOptions } from './options.js';
import type { Settings } from './settings.js';
import { type Coverage, suppressIn } from './suppressions.js';

/** The rules of plugins that were on for none of the releases. */
function idleRules(project: Project, releases: readonly Release[]): Set<string> {
  const ran = releases.flatMap((release) => project.toolkitFor(project.targetFor(release)).passes);
  const active = new Set(ran.flatMap(({ rules }) => rules));
  const passes = [...BUILT_IN_PLUGINS, ...(project.options.plugins ?? [])].flatMap((plugin) => plugin.passes ?? []);
  const ofPlugins = new Set(passes.flatMap(({ rules }) => rules));
  const idle = allRules(project.options.plugins).filter((rule) => ofPlugins.has(rule) && !active.has(rule));
  return new Set(idle.map(({ id }) => id));
}

function coverageOf({ project, result }: Examination, options: RunOptions, settings: Settings): Coverage {
  const checked = result.target.releases.flatMap((name) => releaseNamed(name) ?? []);
  const families = new Set(checked.map(({ family }) => family));
  const idle = once(() => idleRules(project, checked));
  const meantFor = (pack: Pack | undefined): readonly Release[] => {
    if (options.supportedMc) return parseVersionSpecs(options.supportedMc).releases;
    const isChosen = Boolean(options.mc?.length || project.game);
    return (isChosen && pack && declaredReleases(pack)) || [];
  };
  const isCovered = new Map<Pack | undefined, boolean>();
  return {
    knownRules: () => (options.allowUnknownRules ? undefined : settings.ruleIds()),
    wasChecked(file, rule): boolean {
      if (project.plan.beyondKnown) return false;
      const covers = (pack: Pack | undefined): boolean => meantFor(pack).every(({ family }) => families.has(family));
      if (!getOrMake(isCovered, project.packOf(file), covers)) return false;
      if (rule === undefined) return !options.allowUnknownRules;
      return settings.ruleIds().has(rule) && !idle().has(rule) && settings.settingFor(file.path, rule) !== 'off';
    },
  };
}

/** Takes out what comments silence, and adds the faults of the comments. The order is lost. */
export function applyComments(examination: Examination, options: RunOptions, settings: Settings): Diagnostic[] {
  const { project, result, notableFiles } = examination;
  const coverage = coverageOf(examination, options, settings);
  const byFile = groupBy(result.diagnostics, ({ file }) => file);
  const { releases } = result.target;
  const silenced = new Set<Diagnostic>();
  const faults: DatedFinding[] = [];
  for (const [path, file] of notableFiles) {
    const outcome = suppressIn(file, byFile.get(path) ?? [], coverage);
    for (const diagnostic of outcome.silenced) silenced.add(diagnostic);
    for (const finding of outcome.faults) faults.push({ finding, releases });
  }
  const kept = result.diagnostics.filter((diagnostic) => !silenced.has(diagnostic));
  return kept.concat(toDiagnostics(faults, project, () => releases));
}
