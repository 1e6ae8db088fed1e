import path from 'node:path';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { NEWEST } from '../../game/releases.js';
import { resolveVersion } from '../../game/version-spec.js';
import { declaredRange, majorRange, readInteger } from '../metadata/formats.js';
import { looseJson, looseText, looseToml, looseYaml } from '../metadata/read.js';
import type { Source } from '../source.js';
import type { Build, StatedVersion } from '../workspace.js';
import { METADATA, subfolders } from './pack-shapes.js';

const BEET_CONFIGS = ['beet.json', 'beet.toml', 'beet.yml', 'beet.yaml'];
const PYTHON_PROJECTS = ['pyproject.toml', 'requirements.txt'];
const SANDSTONE_CONFIGS = ['sandstone.config.ts', 'sandstone.config.js'];
const MC_BUILD_CONFIGS = ['mcb.config.js', 'mcb.config.cjs', 'mcb.config.json'];
/** Where a plugin or the command line sends the output, if the config does not say. */
const USUAL_OUTPUTS = ['build', 'dist', 'out'];
export const MC_BUILD_SOURCE = /\.(?:mc|mcm|mcb|mcbt)$/;

/** A folder with none of these is the root of no build. MC-Build's oldest projects have only their sources to show. */
export const BUILD_FILES: readonly string[] = [
  ...BEET_CONFIGS,
  ...PYTHON_PROJECTS,
  ...SANDSTONE_CONFIGS,
  ...MC_BUILD_CONFIGS,
];

/** beet takes a single value for a list of one. */
function listAt(config: Value | undefined, ...keys: string[]): readonly Value[] {
  const value = valueAt(config, ...keys) ?? [];
  return Array.isArray(value) ? value : [value];
}

function statedIn(file: string, name: string | undefined): StatedVersion | undefined {
  const named = resolveVersion(name ?? '');
  return named && { ...named, reason: `from ${file}` };
}

function readBeetConfig(folder: Source): { name: string; config: Value | undefined; text: string } | undefined {
  const name = [...BEET_CONFIGS, 'pyproject.toml'].find((each) => folder.hasFile(each));
  if (!name) return undefined;
  const text = looseText(folder.file(name));
  if (name === 'pyproject.toml') {
    return /^\[tool\.beet\b/m.test(text) ? { name, text, config: valueAt(looseToml(text), 'tool', 'beet') } : undefined;
  }
  const read = name.endsWith('.json') ? looseJson : name.endsWith('.toml') ? looseToml : looseYaml;
  return { name, text, config: read(text) };
}

/** YAML reads an unquoted 1.20 as the number 1.2. */
function beetVersion(config: Value | undefined, text: string): string | undefined {
  const value = valueAt(config, 'minecraft');
  return typeof value === 'number' ? /\bminecraft\W{1,8}(\d[\d.]*)/.exec(text)?.[1] : stringOf(value);
}

function beet(folder: Source, root: string, outer: Build | undefined): Build | undefined {
  const around = outer?.tool === 'beet' ? outer : undefined;
  const found = readBeetConfig(folder);
  const packages = PYTHON_PROJECTS.map((name) => (folder.hasFile(name) ? looseText(folder.file(name)) : '')).join('\n');
  const needs = (name: string): boolean => new RegExp(`(?:^|["'])${name}\\s*(?:[<>=~^!["']|$)`, 'm').test(packages);
  if (!found && (around || !needs('(?:stew)?beet'))) return undefined;
  const config = found?.config;
  const sides: (Value | undefined)[] = [valueAt(config, 'data_pack'), valueAt(config, 'resource_pack')];
  const loaded = sides.flatMap((side) => listAt(side, 'load'));
  const inputs = loaded.flatMap((entry) => stringOf(entry) ?? []);
  const steps = ['require', 'pipeline', 'extend'].flatMap((key) => listAt(config, key));
  const generates =
    !isCompound(config) ||
    steps.length > 0 ||
    inputs.length < loaded.length ||
    inputs.some((input) => /^@|^https?:/.test(input)) ||
    sides.some((side) => valueAt(side, 'render') !== undefined) ||
    around?.generates === true;
  const configs: (Value | undefined)[] = [config, ...elementsOf(valueAt(config, 'pipeline'))];
  const outputs = configs.flatMap((each) => {
    const [directory = '', broadcast = '', output] = ['directory', 'broadcast', 'output'].map((key) =>
      stringOf(listAt(each, key)[0]),
    );
    return output ? path.resolve(root, directory, broadcast, output) : [];
  });
  const usual = USUAL_OUTPUTS.filter((name) => folder.hasFolder(name) && !inputs.some((input) => input.includes(name)));
  const file = folder.file(found?.name ?? 'pyproject.toml').path;
  // Plugins often write the overlays for the older part of a range, so the source stands for its main format alone.
  const [data, assets] = sides.map((side) => {
    const range = declaredRange(side);
    const main =
      readInteger(valueAt(side, 'pack_format')) ??
      (range && range.max.major <= NEWEST.formats.data.major ? range.max : range?.min)?.major;
    return generates && main !== undefined ? majorRange(main) : range;
  });
  return {
    tool: 'beet',
    command: 'beet build',
    folder,
    inputs: inputs.map((input) => path.resolve(root, stringOf(valueAt(config, 'directory')) ?? '', input)),
    outputs: [...(outputs.length ? outputs : usual.map((name) => path.join(root, name))), ...(around?.outputs ?? [])],
    overlays: sides.flatMap((side) => listAt(side, 'overlays')),
    generates,
    hasOwnLanguage: generates && (/\bbolt\b/.test(JSON.stringify(steps)) || needs('bolt') || !!around?.hasOwnLanguage),
    version: statedIn(file, found && beetVersion(config, found.text)) ?? (data || assets ? undefined : around?.version),
    formats: data || assets ? { data, assets, reason: `from ${file}` } : around?.formats,
  };
}

/** The config is a program, which is not run. What it says in plain literals is taken. */
function sandstone(folder: Source, root: string): Build | undefined {
  const name = SANDSTONE_CONFIGS.find((each) => folder.hasFile(each));
  if (!name) return undefined;
  const file = folder.file(name);
  const text = looseText(file).replace(/^\s*\/\/.*/gm, '');
  const formatAfter = (section: string): string | undefined => {
    const start = text.search(new RegExp(`\\b${section}\\s*:`));
    return start < 0 ? undefined : /\bpackFormat\s*:\s*(\d+)/.exec(text.slice(start))?.[1];
  };
  const majors = [
    formatAfter('datapack') ?? /\bformatVersion\s*:\s*(\d+)/.exec(text)?.[1],
    formatAfter('resourcepack'),
  ];
  const [data, assets] = majors.map((major) => (major === undefined ? undefined : majorRange(Number(major))));
  const saved = /\bsaveOptions\s*:\s*\{\s*path\s*:\s*['"]([^'"]+)/.exec(text)?.[1];
  return {
    tool: 'Sandstone',
    command: 'sand build',
    folder,
    inputs: [],
    outputs: ['.sandstone/output', ...(saved ? [saved] : [])].map((output) => path.resolve(root, output)),
    generates: true,
    hasOwnLanguage: false,
    version: statedIn(file.path, /\bmcmeta\s*:\s*['"]([^'"]+)/.exec(text)?.[1]),
    formats: { data, assets, reason: `from ${file.path}` },
  };
}

/** MC-Build writes into the pack's own `data`, a namespace for each file or folder in `src`. */
function mcBuild(folder: Source, root: string): Build | undefined {
  const hasConfig = MC_BUILD_CONFIGS.some((name) => folder.hasFile(name));
  if (!hasConfig && !(folder.hasFile(METADATA) && folder.hasFolder('src'))) return undefined;
  const sources = folder.files('src').filter((file) => /\.mcb?$/.test(file));
  if (!hasConfig && !sources.length) return undefined;
  const withFunctions = sources.filter((file) => /^\s*(?:function|clock)\s/m.test(looseText(folder.file(file))));
  const isBuilt = (file: string): boolean => {
    const namespace = file.split('/')[1]?.replace(MC_BUILD_SOURCE, '');
    return subfolders(folder, `data/${namespace}`).some((name) => name.startsWith('function'));
  };
  return {
    tool: 'MC-Build',
    command: hasConfig ? 'mcb build' : 'mcb -build',
    folder,
    inputs: [root],
    outputs: [],
    generates: !folder.hasFolder('data') || !withFunctions.every(isBuilt),
    hasOwnLanguage: false,
  };
}

/** The build whose root a folder is. A beet project takes over what `outer`, the one around it, says. */
export function readBuild(folder: Source, outer: Build | undefined): Build | undefined {
  const root = folder.diskPath;
  if (root === undefined) return undefined;
  return sandstone(folder, root) ?? mcBuild(folder, root) ?? beet(folder, root, outer);
}
