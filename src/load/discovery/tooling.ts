import path from 'node:path';
import { isWithin, shownPath } from '../../core/paths.js';
import { stringOf, type Value, valueAt } from '../../core/value.js';
import { resolveVersion } from '../../game/version-spec.js';
import { looseJson, looseText, readLooseJson } from '../metadata/read.js';
import type { Source } from '../source.js';
import type { Build, Pack, StatedVersion } from '../workspace.js';
import { BUILD_FILES, readBuild } from './build-tools.js';
import { METADATA } from './pack-shapes.js';

const SPYGLASS_CONFIGS = ['spyglass.json', '.spyglassrc', '.spyglassrc.json'];

export const TOOL_FILES: readonly string[] = [...BUILD_FILES, ...SPYGLASS_CONFIGS];

/** What the configs of other tools, in a folder and above it, say of the packs there. */
export interface Tooling {
  readonly build?: Build | undefined;
  readonly version?: StatedVersion | undefined;
  readonly commandTree?: Value | undefined;
}

function readSpyglass(folder: Source): Tooling {
  const name = SPYGLASS_CONFIGS.find((each) => folder.hasFile(each));
  if (!name) return {};
  const file = folder.file(name);
  const settings = valueAt(looseJson(looseText(file)), 'env');
  const named = resolveVersion(stringOf(valueAt(settings, 'gameVersion')) ?? '');
  const tree = stringOf(valueAt(settings, 'mcmetaSummaryOverrides', 'commands', 'path'));
  const commandTree = tree && readLooseJson(folder, path.posix.normalize(tree.replaceAll('\\', '/')));
  return {
    ...(named && { version: { ...named, reason: `from ${file.path}` } }),
    ...(valueAt(commandTree, 'children') !== undefined && { commandTree }),
  };
}

export function toolingIn(folder: Source, outer: Tooling): Tooling {
  return { ...outer, ...readSpyglass(folder), build: readBuild(folder, outer.build) ?? outer.build };
}

export function isOutputOf({ outputs, folder }: Build, place: string): boolean {
  return outputs.some((output) => isWithin(place, output) && !isWithin(folder.diskPath as string, output));
}

/** A finished pack that lies in a project, as an example or a library, is no part of its build. */
function isInputOf({ inputs, folder }: Build, source: Source): boolean {
  const place = source.diskPath;
  if (place === undefined) return false;
  if (!source.hasFile(METADATA) || place === folder.diskPath || source.name === 'src') return true;
  const matches = (input: string): boolean => {
    const steps = shownPath(input, place).split('/');
    const wildcards = input.split(path.sep).filter((step) => step.includes('*')).length;
    return input === place || (wildcards > 0 && steps.length === 2 * wildcards && steps[wildcards - 1] === '..');
  };
  return inputs.some(matches);
}

/** What a pack is to the tools around it. Built output says for itself which releases it is for. */
export function partOf(
  source: Source,
  { build, version }: Tooling,
  cwd: string,
): Pick<Pack, 'build' | 'role' | 'stated'> {
  if (build && isOutputOf(build, path.resolve(cwd, source.path))) return { build, role: 'output' };
  if (build && isInputOf(build, source)) return { build, role: 'source', stated: build.version ?? version };
  return { stated: source.diskPath === undefined ? undefined : version };
}
