import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { isTemplate } from '../../load/metadata/read.js';
import { faultOfFabricRange } from '../../load/mods/semver-range.js';
import { idFault, type MetadataFault, missingKeys, type Shape, shapeFaults, TEXT } from './metadata-faults.js';

const MOD_ID = /^[a-z][a-z0-9_-]{1,63}$/;
const RELATIONS = ['depends', 'recommends', 'suggests', 'conflicts', 'breaks'];
const ENVIRONMENTS = ['', '*', 'client', 'server'];

type Test = (value: Value) => boolean;

const isText = TEXT[1];
const listOf =
  (fits: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(fits);
const mapOf =
  (fits: Test): Test =>
  (value) =>
    isCompound(value) && Object.values(value).every(fits);
const hasText =
  (key: string): Test =>
  (value) =>
    typeof valueAt(value, key) === 'string';
const textOrHas =
  (key: string): Test =>
  (value) =>
    isText(value) || hasText(key)(value);

function isMixin(entry: Value): boolean {
  const side = valueAt(entry, 'environment') ?? '';
  return (
    !isCompound(entry) ||
    (hasText('config')(entry) && typeof side === 'string' && ENVIRONMENTS.includes(side.toLowerCase()))
  );
}

function isPerson(entry: Value): boolean {
  return textOrHas('name')(entry) && mapOf(isText)(valueAt(entry, 'contact') ?? {});
}

function isIcon(value: Value): boolean {
  const sizes = isCompound(value) ? Object.keys(value) : [];
  return (
    isText(value) || (mapOf(isText)(value) && sizes.length > 0 && sizes.every((size) => /^\+?0*[1-9]\d*$/.test(size)))
  );
}

const PEOPLE: Shape = ['a list of names, or of objects with a "name"', listOf(isPerson)];
const TEXTS: Shape = ['an object whose values are text', mapOf(isText)];
const SHAPES: Readonly<Record<string, Shape>> = {
  id: TEXT,
  name: TEXT,
  description: TEXT,
  environment: TEXT,
  accessWidener: TEXT,
  authors: PEOPLE,
  contributors: PEOPLE,
  contact: TEXTS,
  languageAdapters: TEXTS,
  provides: ['a list of mod ids', listOf((id) => typeof id === 'string' && (MOD_ID.test(id) || isTemplate(id)))],
  entrypoints: ['an object that has a list of classes for each kind', mapOf(listOf(textOrHas('value')))],
  jars: ['a list of objects with a "file"', listOf(hasText('file'))],
  mixins: ['a list of files, or of objects with a "config" and a valid "environment"', listOf(isMixin)],
  license: ['text, or a list of it', (value) => isText(value) || listOf(isText)(value)],
  icon: ['a path, or an object that has a path for each size', isIcon],
  custom: ['an object', isCompound],
};

function rangeFaults(root: Value, relation: string): MetadataFault[] {
  const table = valueAt(root, relation);
  return Object.entries(isCompound(table) ? table : {}).flatMap(([key, ranges]) =>
    [ranges, ...elementsOf(ranges)].flatMap((value) => {
      const cause = typeof value === 'string' && faultOfFabricRange(value);
      const help = 'write it as in `"1.21.x"` or `">=1.21 <1.22"`';
      return cause ? { message: `${quote(value)} is not a version range: ${cause}`, help, key, value } : [];
    }),
  );
}

function identityFaults(holder: Value, where: string): MetadataFault[] {
  const samples = { id: '"id": "my_mod"', version: '"version": "1.0.0"' };
  const version = valueAt(holder, 'version');
  const notText = { message: 'the version must be a string', help: 'put it in quotes', key: 'version' };
  return [
    ...missingKeys(holder, samples, where),
    ...idFault(holder, 'id', MOD_ID, '_ and -'),
    ...(version !== undefined && version !== null && typeof version !== 'string' ? [notText] : []),
  ];
}

function relationFaults(root: Value, key: string): MetadataFault[] {
  const table = valueAt(root, key);
  const isRange = (value: Value): boolean => [value].flat().every((each) => typeof each === 'string');
  if (table === undefined || (isCompound(table) && Object.values(table).every(isRange))) return [];
  return [
    { message: `${quote(key)} must map mod ids to versions`, help: 'write it as in {"other_mod": ">=1.2"}', key },
  ];
}

/** Quilt reads the file with code of its own, so there only what it cannot do without is held to Fabric's rules. */
export function fabricFaults(root: Value, isOnQuilt: boolean): MetadataFault[] {
  const schema = valueAt(root, 'schemaVersion') ?? 0;
  // A file without it is read in the oldest format, whose other fields differ.
  if (schema === 0) return identityFaults(root, 'at the top');
  if (schema !== 1) return [{ message: '"schemaVersion" must be the number 1', key: 'schemaVersion' }];
  const value = stringOf(valueAt(root, 'environment')) ?? '';
  const unknownSide = { message: `${quote(value)} is not an environment`, help: 'write "*", "client" or "server"' };
  return [
    ...identityFaults(root, 'at the top'),
    ...RELATIONS.flatMap((key) => relationFaults(root, key)),
    ...(isOnQuilt ? [] : [...shapeFaults(root, SHAPES), ...RELATIONS.flatMap((key) => rangeFaults(root, key))]),
    ...(ENVIRONMENTS.includes(value.toLowerCase()) ? [] : [{ ...unknownSide, key: 'environment', value }]),
  ];
}

export function quiltFaults(root: Value): MetadataFault[] {
  const own = valueAt(root, 'quilt_loader');
  const samples = { schema_version: '"schema_version": 1', quilt_loader: 'a "quilt_loader" object' };
  const where = 'to "quilt_loader"';
  return [
    ...missingKeys(root, samples, 'at the top'),
    ...(own ? [...missingKeys(own, { group: '"group": "com.example"' }, where), ...identityFaults(own, where)] : []),
  ];
}
