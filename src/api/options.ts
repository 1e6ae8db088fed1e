import type { DumpOptions } from '../analysis/dump.js';
import type { ConfigOptions } from '../config/load.js';
import { checkPlugin } from '../config/plugin-fields.js';
import {
  FLAG,
  FUNCTION,
  isObject,
  listOf,
  OBJECT,
  oneOf,
  recordOf,
  type Shape,
  TEXT,
  TEXTS,
} from '../config/shapes.js';
import { UsageError } from '../core/errors.js';
import { nearest } from '../core/near-miss.js';
import { SEVERITIES } from '../core/rule.js';
import { quote } from '../core/words.js';
import type { FixOptions } from '../fix/fix.js';
import { LOADERS } from '../game/target.js';
import type { UpgradeOptions } from '../upgrade/upgrade.js';

type OptionName = keyof FixOptions | keyof DumpOptions | keyof UpgradeOptions | keyof ConfigOptions;

/** The config's and the command line's words for an option. */
const OTHER_WORDS: Readonly<Record<string, OptionName>> = {
  packs: 'paths',
  files: 'paths',
  version: 'mc',
  exclude: 'ignore',
};

function wholeNumber(least: number, most: number): Shape {
  return [
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  ];
}

/** One table for all functions, so that one object of options serves them all. A new option needs its line here. */
function optionShapes(): Record<OptionName, Shape> {
  const rules = recordOf(oneOf([...SEVERITIES, 'off']));
  const isOverride = (value: unknown): boolean => isObject(value) && TEXTS[1](value.files) && rules[1](value.rules);
  return {
    paths: TEXTS,
    cwd: TEXT,
    root: TEXT,
    mc: ['a string such as "1.21.1", or an array of them', (value) => TEXT[1](value) || TEXTS[1](value)],
    mcReason: TEXT,
    supportedMc: TEXTS,
    game: TEXT,
    with: TEXTS,
    loader: oneOf(LOADERS),
    registryDump: TEXT,
    complete: FLAG,
    extraIds: recordOf(TEXTS),
    aliases: recordOf(recordOf(TEXT)),
    extraCommands: TEXTS,
    commandTree: OBJECT,
    craftingGrid: wholeNumber(1, 64),
    permissionLevel: wholeNumber(0, 4),
    existingNames: recordOf(TEXTS),
    plugins: ['an array of plugins', Array.isArray],
    onProgress: FUNCTION,
    ignore: TEXTS,
    rules,
    only: TEXTS,
    overrides: listOf(['an object with "files" and "rules"', isOverride]),
    allowUnknownRules: FLAG,
    baseline: [
      'what readBaseline gives',
      (value) => isObject(value) && TEXT[1](value.folder) && Array.isArray(value.entries),
    ],
    changed: TEXTS,
    unstaged: TEXTS,
    dryRun: FLAG,
    id: TEXT,
    kind: TEXT,
    to: TEXT,
    from: TEXT,
    overlay: FLAG,
    runPlugins: FLAG,
  };
}

export function checkPlugins(plugins: unknown): void {
  if (plugins === undefined) return;
  if (!Array.isArray(plugins)) throw new UsageError('The plugins must be an array.');
  for (const [at, plugin] of plugins.entries()) checkPlugin(plugin, `plugins[${at}]`);
}

/** The options without those that are null. Throws `UsageError` for one that does not exist or has the wrong type. */
export function checked<T extends object>(options: T = {} as T): T {
  if (!isObject(options)) throw new UsageError('The options must be an object, as in { paths: ["my-pack"] }.');
  const shapes: Readonly<Record<string, Shape>> = optionShapes();
  const given = Object.entries(options).filter(([, value]) => value != null);
  for (const [name, value] of given) {
    if (!Object.hasOwn(shapes, name)) {
      const meant = Object.hasOwn(OTHER_WORDS, name) ? OTHER_WORDS[name] : nearest(name, Object.keys(shapes));
      throw new UsageError(`There is no option ${quote(name)}${meant ? `; did you mean ${quote(meant)}?` : '.'}`);
    }
    const [description, fits] = shapes[name] as Shape;
    if (!fits(value)) throw new UsageError(`The option ${name} must be ${description}.`);
    if (name === 'plugins') checkPlugins(value);
  }
  return Object.fromEntries(given) as T;
}

export function checkedPath(path: unknown, taker: string): string {
  if (typeof path === 'string' && path) return path;
  throw new UsageError(`${taker} needs a path, and was given ${path === '' ? 'an empty one' : typeof path}.`);
}
