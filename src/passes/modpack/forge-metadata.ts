import type { Clock } from '../../core/era.js';
import { didYouMean } from '../../core/near-miss.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import * as eras from '../../game/behaviour/packs.js';
import { faultOfMavenRange } from '../../load/mods/maven-range.js';
import { FORGE_RELATIONS } from '../../load/mods/mod-metadata.js';
import { idFault, type MetadataFault, missingKeys, type Shape, shapeFaults, TEXT } from './metadata-faults.js';

const WORDS = { ordering: ['NONE', 'BEFORE', 'AFTER'], side: ['BOTH', 'CLIENT', 'SERVER'] };

const FLAG: Shape = ['true or false, without quotes', (value) => typeof value === 'boolean'];
const TABLE: Shape = ['a table, with its header in single brackets', isCompound];
/** Java wants a protocol that it knows. The loader passes over a blank address, and those of its own template. */
const ADDRESS: Shape = [
  'a whole address, as in "https://example.com"',
  (value) =>
    typeof value === 'string' &&
    /^\s*(?:$|(?:url:)?(?:https?|ftp|file|jar|mailto|jrt|jmod|union):)|myurl\.me|example\.invalid/i.test(value),
];
const FILE_SHAPES = {
  modLoader: TEXT,
  loaderVersion: TEXT,
  license: TEXT,
  showAsResourcePack: FLAG,
  properties: TABLE,
  issueTrackerURL: ADDRESS,
};
const MOD_SHAPES = {
  modId: TEXT,
  namespace: TEXT,
  version: TEXT,
  displayName: TEXT,
  description: TEXT,
  logoBlur: FLAG,
  updateJSONURL: ADDRESS,
};
const DEPENDENCY_SHAPES = { modId: TEXT, versionRange: TEXT, ordering: TEXT, side: TEXT };

function rangeFaults(holder: Value, key: string): MetadataFault[] {
  const value = stringOf(valueAt(holder, key));
  const cause = value && faultOfMavenRange(value);
  if (!cause) return [];
  return [
    { message: `${quote(value)} is not a version range: ${cause}`, help: 'write it as in `[1.2,2)`', key, value },
  ];
}

/** The fault of a key that must hold a list of tables. */
function listFaults(value: Value | undefined, key: string): MetadataFault[] {
  if (value === undefined || (Array.isArray(value) && value.every(isCompound))) return [];
  return [{ message: `${key} must be a list of tables`, help: `write its header as \`[[${key}]]\``, key }];
}

function wordFaults(holder: Value, key: string, words: readonly string[], anyCase = false): MetadataFault[] {
  const value = stringOf(valueAt(holder, key));
  if (value === undefined || words.includes(anyCase ? value.toLowerCase() : value)) return [];
  const help = `write ${listed(words.map(quote), 'or')}`;
  return [{ message: `${quote(value)} is not valid for ${quote(key)}`, help, key, value }];
}

/** Judges one `mods.toml` or `neoforge.mods.toml`. */
export class ForgeMetadata {
  constructor(
    private readonly isNeoForge: boolean,
    private readonly clock: Clock,
  ) {}

  faultsIn(root: Value): MetadataFault[] {
    const mayOmitLoader = this.isNeoForge && this.clock.has(eras.NEOFORGE_ASSUMES_JAVA);
    const required = {
      ...(mayOmitLoader ? {} : { modLoader: 'modLoader = "javafml"', loaderVersion: 'loaderVersion = "[1,)"' }),
      ...(this.clock.has(eras.FORGE_NEEDS_LICENSE) ? { license: 'license = "All Rights Reserved"' } : {}),
    };
    const notAList = listFaults(valueAt(root, 'mods'), 'mods');
    const mods = notAList.length ? [] : elementsOf(valueAt(root, 'mods'));
    return [
      ...missingKeys(root, required, 'above the first table'),
      ...rangeFaults(root, 'loaderVersion'),
      ...this.shapeFaults(root, FILE_SHAPES),
      ...notAList,
      ...(mods.length || notAList.length
        ? []
        : [{ message: 'the file declares no mod', help: 'add a [[mods]] table with a modId' }]),
      ...mods.flatMap((mod) => this.modFaults(mod, root)),
      ...this.dependencyTableFaults(valueAt(root, 'dependencies'), mods),
    ];
  }

  private shapeFaults(holder: Value, shapes: Readonly<Record<string, Shape>>): MetadataFault[] {
    return this.clock.has(eras.FORGE_CHECKS_TYPES) ? shapeFaults(holder, shapes) : [];
  }

  private idPattern(): [pattern: RegExp, others: string] {
    if (this.clock.has(eras.FORGE_IDS_MAY_HOLD_DASHES)) return [/^[a-z][a-z0-9_-]{1,63}$/, '_ and -'];
    const takesDots = this.isNeoForge && this.clock.has(eras.NEOFORGE_IDS_MAY_HOLD_DOTS);
    return takesDots ? [/^[a-z][a-z0-9_.]{1,63}$/, '_ and .'] : [/^[a-z][a-z0-9_]{1,63}$/, '_'];
  }

  private modFaults(mod: Value, root: Value): MetadataFault[] {
    const id = stringOf(valueAt(mod, 'modId')) ?? '';
    const value = stringOf(valueAt(mod, 'version'));
    const isBadVersion = value !== undefined && !/^\d/.test(value) && this.clock.has(eras.FORGE_VALIDATES_VERSIONS);
    return [
      ...missingKeys(mod, { modId: 'modId = "my_mod"' }, 'to the [[mods]] table'),
      ...idFault(mod, 'modId', ...this.idPattern()),
      ...this.shapeFaults(mod, MOD_SHAPES),
      ...['modproperties', 'features'].flatMap((key) => {
        const name = `${key}.${id}`;
        const table = valueAt(root, key, id);
        return this.isNeoForge && table !== undefined ? shapeFaults({ [name]: table }, { [name]: TABLE }) : [];
      }),
      ...(isBadVersion
        ? [{ message: `the version ${quote(value)} does not start with a digit`, key: 'version', value }]
        : []),
    ];
  }

  private dependencyTableFaults(table: Value | undefined, mods: readonly Value[]): MetadataFault[] {
    const ids = mods.flatMap((mod) => stringOf(valueAt(mod, 'modId')) ?? []);
    return Object.entries(isCompound(table) ? table : {}).flatMap(([owner, entries]): MetadataFault[] => {
      if (ids.includes(owner)) {
        const notAList = listFaults(entries, `dependencies.${owner}`);
        return notAList.length ? notAList : elementsOf(entries).flatMap((entry) => this.dependencyFaults(entry));
      }
      if (!ids.length) return [];
      const message = `the dependencies are listed for ${owner}, which this file does not declare`;
      const help = didYouMean(owner, ids) ?? `write [[dependencies.${ids[0]}]]`;
      return [
        {
          message,
          help,
          harm: 'the loader does not check them',
          key: `dependencies.${owner}`,
          value: [owner, ...ids].join(),
        },
      ];
    });
  }

  private dependencyFaults(entry: Value): MetadataFault[] {
    const id = stringOf(valueAt(entry, 'modId'));
    const needsMandatory = !this.isNeoForge && this.clock.has(eras.FORGE_NEEDS_MANDATORY);
    const required = { modId: 'modId = "other_mod"', ...(needsMandatory ? { mandatory: 'mandatory = true' } : {}) };
    const faults = [
      ...missingKeys(entry, required, 'to the dependency').map((fault) => ({ ...fault, key: 'modId', value: id })),
      ...rangeFaults(entry, 'versionRange'),
      ...this.shapeFaults(entry, { ...DEPENDENCY_SHAPES, ...(this.isNeoForge ? { type: TEXT } : { mandatory: FLAG }) }),
      ...Object.entries(WORDS).flatMap(([key, words]) => wordFaults(entry, key, words)),
      ...(this.isNeoForge ? wordFaults(entry, 'type', FORGE_RELATIONS, true) : []),
    ];
    const isMeantOptional = valueAt(entry, 'mandatory') === false && valueAt(entry, 'type') === undefined;
    if (!isMeantOptional || !this.isNeoForge || !this.clock.has(eras.NEOFORGE_HAS_OWN_METADATA_FILE)) return faults;
    const ignored = { message: 'NeoForge does not read "mandatory"', help: 'write type = "optional"' };
    return [...faults, { ...ignored, harm: `${id} is required`, key: 'modId', value: id }];
  }
}
