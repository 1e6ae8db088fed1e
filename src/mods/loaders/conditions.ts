import {
  type Admission,
  type Compound,
  checkJson,
  type Era,
  elementsOf,
  era,
  type FileContext,
  isCompound,
  type Kind,
  loadConditions,
  pathOf,
  quote,
  type Schema,
  schema,
  stringOf,
  type Target,
  type Truth,
  type Value,
  valueAt,
} from '../../plugin-api.js';
import { fabricCondition, forgeCondition, neoforgeCondition } from './condition-shapes.js';
import { FAMILY_NAMES, type Family, familyOf } from './presence.js';
import { wrongLoaderKey } from './rules.js';

const { all, evaluate } = loadConditions;
const { changes, list, oneOrList, swallowed } = schema;

/** One way to write load conditions. */
interface Dialect {
  readonly family: Family;
  readonly key: string;
  readonly typeKey: string;
  readonly era: Era;
  readonly shape: Schema;
  readonly isReadIn: (kind: Kind) => boolean;
}

const FORGE_READS_LISTS = era.until('1.20.2');
const WRAPPED_CONTENT = 'neoforge:value';

function isNoTag(kind: Kind): boolean {
  return !kind.name.startsWith('tags/');
}

/** Elsewhere `conditions` are loot conditions. */
function takesPlainConditions({ name }: Kind): boolean {
  return name === 'recipe' || name === 'advancement' || name.startsWith('tfc:');
}

const forgeLists = { family: 'forge', typeKey: 'type', era: FORGE_READS_LISTS, shape: list(forgeCondition) } as const;
const fabricList = oneOrList(fabricCondition);

const DIALECTS: readonly Dialect[] = [
  { ...forgeLists, key: 'conditions', isReadIn: takesPlainConditions },
  { ...forgeLists, key: 'forge:conditions', isReadIn: (kind) => isNoTag(kind) && !takesPlainConditions(kind) },
  {
    family: 'forge',
    key: 'forge:condition',
    typeKey: 'type',
    era: era.since('1.20.2'),
    shape: forgeCondition,
    isReadIn: isNoTag,
  },
  {
    family: 'neoforge',
    key: 'neoforge:conditions',
    typeKey: 'type',
    era: era.since('1.20.2'),
    shape: list(neoforgeCondition),
    isReadIn: isNoTag,
  },
  {
    family: 'fabric',
    key: 'fabric:load_conditions',
    typeKey: 'condition',
    era: era.always,
    shape: changes(list(fabricCondition), [
      '1.20.5',
      swallowed(fabricList, 'Fabric logs it and loads the file anyway'),
    ]),
    isReadIn: isNoTag,
  },
];
const CONDITION_KEYS = new Set(DIALECTS.map(({ key }) => key));

/** Recipe types of mods use `conditions` for their own ends, so it counts only if it names a loader's type. */
function namesLoaderType(conditions: Value | undefined): boolean {
  return elementsOf(conditions).some((entry) => /^(?:neo)?forge:/.test(stringOf(valueAt(entry, 'type')) ?? ''));
}

function isWritten({ key }: Dialect, json: Compound, kind: Kind, target: Target): boolean {
  if (json[key] === undefined) return false;
  if (key !== 'conditions') return true;
  if (!takesPlainConditions(kind) || !Array.isArray(json[key])) return false;
  return (
    familyOf(target) === 'forge' || kind.name === 'advancement' || namesLoaderType(json[key]) || isTyped(json[key])
  );
}

function isTyped(conditions: readonly Value[]): boolean {
  return conditions.every((entry) => stringOf(valueAt(entry, 'type'))?.includes(':'));
}

function truthOf({ key, typeKey }: Dialect, file: FileContext): Truth {
  const written = valueAt(file.json, key) ?? null;
  const conditions: readonly Value[] = Array.isArray(written) ? written : [written];
  return all(conditions.map((entry) => evaluate(entry, typeKey, file)));
}

function reportIgnored(file: FileContext, written: readonly Dialect[], own: Dialect | undefined, family: Family): void {
  const ignored = written.find(({ key }) => key !== 'conditions' || namesLoaderType(valueAt(file.json, key)));
  if (!ignored || truthOf(ignored, file) === true) return;
  const { noun } = file.resource.kind;
  file.report({
    rule: wrongLoaderKey,
    message: `${FAMILY_NAMES[family]} does not read ${quote(ignored.key)} in this ${noun}`,
    effect: `the ${noun} loads whatever the conditions say`,
    help: own && `write them under ${quote(own.key)}, with types such as ${family}:not`,
    at: { path: [ignored.key], key: true },
  });
}

function loadsOf(truth: Truth): Admission['loads'] {
  return truth === undefined ? 'maybe' : truth ? 'yes' : 'no';
}

/** Tests a file's load conditions, as the loader does before it reads anything else. */
export function admitByConditions(file: FileContext): Admission | undefined {
  const { json, target } = file;
  const { kind, id } = file.resource;
  if (kind.side !== 'data') return undefined;
  if (kind.name === 'recipe' && pathOf(id).startsWith('_')) {
    const skipper = familyOf(target);
    if (skipper === 'forge' || skipper === 'neoforge') return { loads: 'no' };
  }
  return isCompound(json) && hasConditionKey(json) ? admitConditional(file, json) : undefined;
}

function hasConditionKey(json: Compound): boolean {
  for (const key in json) if (CONDITION_KEYS.has(key)) return true;
  return false;
}

function admitConditional(file: FileContext, json: Compound): Admission {
  const { target } = file;
  const { kind } = file.resource;
  const written = DIALECTS.filter((dialect) => isWritten(dialect, json, kind, target));
  const ownKeys = written.map(({ key }) => key);
  const contentKey = ownKeys.includes('neoforge:conditions') && WRAPPED_CONTENT in json ? WRAPPED_CONTENT : undefined;
  const wrapping = contentKey ? { contentKey } : {};
  const family = familyOf(target);
  if (!family) {
    const truths = written.filter(({ isReadIn }) => isReadIn(kind)).map((dialect) => truthOf(dialect, file));
    return { loads: all(truths) ? 'yes' : 'maybe', ownKeys, ...wrapping };
  }
  const own = DIALECTS.find(
    (dialect) => dialect.family === family && target.has(dialect.era) && dialect.isReadIn(kind),
  );
  if (!own || !written.includes(own)) {
    reportIgnored(file, written, own, family);
    return { loads: 'yes', ownKeys };
  }
  const isReadable = checkJson(file, own.shape, [own.key]);
  const loads = isReadable ? loadsOf(truthOf(own, file)) : 'no';
  return { loads, ownKeys, ...(family === 'neoforge' ? wrapping : {}) };
}
