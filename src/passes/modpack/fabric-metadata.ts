import { isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { idFault, type MetadataFault, missingKeys } from './metadata-faults.js';

const MOD_ID = /^[a-z][a-z0-9_-]{1,63}$/;
const RELATIONS = ['depends', 'recommends', 'suggests', 'conflicts', 'breaks'];
const ENVIRONMENTS = ['', '*', 'client', 'server'];

function identityFaults(holder: Value, where: string): MetadataFault[] {
  const samples = { id: '"id": "my_mod"', version: '"version": "1.0.0"' };
  const version = valueAt(holder, 'version');
  const notText = { message: 'the version must be a string', help: 'put it in quotes', key: 'version' };
  return [
    ...missingKeys(holder, samples, where),
    ...idFault(holder, 'id', MOD_ID, '_ and -'),
    ...(typeof version === 'number' ? [notText] : []),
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

export function fabricFaults(root: Value): MetadataFault[] {
  const schema = valueAt(root, 'schemaVersion') ?? 0;
  // A file without it is read in the oldest format, whose other fields differ.
  if (schema === 0) return identityFaults(root, 'at the top');
  if (schema !== 1) return [{ message: '"schemaVersion" must be the number 1', key: 'schemaVersion' }];
  const value = stringOf(valueAt(root, 'environment')) ?? '';
  const unknownSide = { message: `${quote(value)} is not an environment`, help: 'write "*", "client" or "server"' };
  return [
    ...identityFaults(root, 'at the top'),
    ...RELATIONS.flatMap((key) => relationFaults(root, key)),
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
