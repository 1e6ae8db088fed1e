import type { Clock } from '../../core/era.js';
import { didYouMean } from '../../core/near-miss.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import * as eras from '../../game/behaviour/packs.js';
import { inMavenRange } from '../../load/mods/maven-range.js';
import { FORGE_RELATIONS } from '../../load/mods/mod-metadata.js';
import { idFault, type MetadataFault, missingKeys } from './metadata-faults.js';

const WORDS = { ordering: ['NONE', 'BEFORE', 'AFTER'], side: ['BOTH', 'CLIENT', 'SERVER'] };

function rangeFaults(holder: Value, key: string): MetadataFault[] {
  const range = stringOf(valueAt(holder, key));
  if (range === undefined || inMavenRange('1', range) !== undefined) return [];
  return [{ message: `${quote(range)} is not a version range`, help: 'write it as in [1.2,2)', key, value: range }];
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
    const mods = elementsOf(valueAt(root, 'mods'));
    return [
      ...missingKeys(root, required, 'above the first table'),
      ...rangeFaults(root, 'loaderVersion'),
      ...(mods.length ? [] : [{ message: 'the file declares no mod', help: 'add a [[mods]] table with a modId' }]),
      ...mods.flatMap((mod) => this.modFaults(mod)),
      ...this.dependencyTableFaults(valueAt(root, 'dependencies'), mods),
    ];
  }

  private idPattern(): [pattern: RegExp, others: string] {
    if (this.clock.has(eras.FORGE_IDS_MAY_HOLD_DASHES)) return [/^[a-z][a-z0-9_-]{1,63}$/, '_ and -'];
    const takesDots = this.isNeoForge && this.clock.has(eras.NEOFORGE_IDS_MAY_HOLD_DOTS);
    return takesDots ? [/^[a-z][a-z0-9_.]{1,63}$/, '_ and .'] : [/^[a-z][a-z0-9_]{1,63}$/, '_'];
  }

  private modFaults(mod: Value): MetadataFault[] {
    const value = stringOf(valueAt(mod, 'version'));
    const isBadVersion = value !== undefined && !/^\d/.test(value) && this.clock.has(eras.FORGE_VALIDATES_VERSIONS);
    return [
      ...missingKeys(mod, { modId: 'modId = "my_mod"' }, 'to the [[mods]] table'),
      ...idFault(mod, 'modId', ...this.idPattern()),
      ...(isBadVersion
        ? [{ message: `the version ${quote(value)} does not start with a digit`, key: 'version', value }]
        : []),
    ];
  }

  private dependencyTableFaults(table: Value | undefined, mods: readonly Value[]): MetadataFault[] {
    const ids = mods.flatMap((mod) => stringOf(valueAt(mod, 'modId')) ?? []);
    return Object.entries(isCompound(table) ? table : {}).flatMap(([owner, entries]): MetadataFault[] => {
      if (ids.includes(owner)) return elementsOf(entries).flatMap((entry) => this.dependencyFaults(entry));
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
      ...Object.entries(WORDS).flatMap(([key, words]) => wordFaults(entry, key, words)),
      ...(this.isNeoForge ? wordFaults(entry, 'type', FORGE_RELATIONS, true) : []),
    ];
    const isMeantOptional = valueAt(entry, 'mandatory') === false && valueAt(entry, 'type') === undefined;
    if (!isMeantOptional || !this.isNeoForge || !this.clock.has(eras.NEOFORGE_HAS_OWN_METADATA_FILE)) return faults;
    const ignored = { message: 'NeoForge does not read "mandatory"', help: 'write type = "optional"' };
    return [...faults, { ...ignored, harm: `${id} is required`, key: 'modId', value: id }];
  }
}
