import type { Clock } from '../../core/era.js';
import { LimitExceeded, UnreadableFile } from '../../core/errors.js';
import { isVanilla, qualify } from '../../core/id.js';
import { REFERENCE, type ReferenceRole } from '../../core/reference.js';
import { type Compound, numberOf, stringOf, valueAt } from '../../core/value.js';
import { listed } from '../../core/words.js';
import { BLOCK_STATES_HAVE_NAME } from '../../game/behaviour/worldgen.js';
import { builtInData } from '../../game/data/built-in.js';
import { RELEASES, type Release, releaseOfDataVersion } from '../../game/releases.js';
import { ignoredValue } from '../../schemas/vocabulary/rules.js';
import { functionsNamedIn } from '../../semantics/commands/mentions.js';
import { JIGSAW_POOLS, STRUCTURE_TEXT } from '../../semantics/facts.js';
import type { FileContext } from '../../semantics/pass.js';
import { isGzip, readBinaryNbt } from '../../syntax/binary-nbt.js';
import { Contents } from './contents.js';
import { missingFrom } from './missing.js';
import { skipPlainBlock } from './plain-blocks.js';
import { invalidStructure } from './rules.js';

const NOTHING_IS_PLACED = 'the game logs an error and places nothing';

/** The game's names for no pool and no loot. */
const NONE = ['empty', 'minecraft:empty'];

function read(file: FileContext): Compound | undefined {
  const bytes = file.resource.file.bytes();
  try {
    const root = readBinaryNbt(bytes, skipPlainBlock);
    if (isGzip(bytes)) return root;
    const message = 'the structure is not compressed';
    file.reject({ rule: invalidStructure, message, effect: NOTHING_IS_PLACED, help: 'compress it with gzip' });
  } catch (error) {
    if (!(error instanceof UnreadableFile) || error instanceof LimitExceeded) throw error;
    const message = `the structure cannot be read: ${error.message}`;
    file.reject({
      rule: invalidStructure,
      message,
      effect: NOTHING_IS_PLACED,
      help: 'save it again with a structure block',
    });
  }
  return undefined;
}

/** Which game saved a template. The game upgrades one from an older release, and renames its ids on the way. */
class Origin {
  readonly isUpgraded: boolean;
  /** Set if a release newer than the target saved it. */
  readonly advice: string | undefined;
  /** Undefined for a snapshot, whose ids are not known. */
  private readonly release: Release | undefined;

  constructor(dataVersion: number, clock: Clock) {
    const next = RELEASES.find((release) => release.dataVersion > dataVersion);
    const nearest = releaseOfDataVersion(dataVersion);
    this.isUpgraded = next !== undefined && clock.has({ since: next.version, until: Infinity });
    const isNewer = nearest && clock.has({ since: 0, until: nearest.version });
    this.advice = isNewer ? `the structure was saved by ${nearest.name}, and the game cannot downgrade it` : undefined;
    this.release = nearest?.dataVersion === dataVersion ? nearest : undefined;
  }

  /** Leaves out the names that the upgrade may change. */
  lasting(registry: string, names: Iterable<string>, file: FileContext): string[] {
    return [...names].filter((name) => {
      const element = qualify(name);
      if (!this.isUpgraded || !isVanilla(element)) return true;
      if (!this.release || file.ids.status(registry, element) === 'present') return false;
      return builtInData(this.release).list(registry)?.ids.has(element) === false;
    });
  }
}

function checkIds(contents: Contents, origin: Origin, file: FileContext): void {
  const check = (registry: string, names: Iterable<string>, effect: string): void => {
    const finding = missingFrom(file.ids, registry, origin.lasting(registry, names, file), effect);
    if (finding) file.report({ ...finding, help: origin.advice ?? finding.help });
  };
  check(
    'block',
    [...contents.palette.map(({ block }) => block), ...contents.finalBlocks],
    'the structure has a gap in its place',
  );
  check('entity_type', contents.entityTypes, 'the structure is placed without that entity');
  check(
    'loot_table',
    [...contents.lootTables].filter((name) => !NONE.includes(name)),
    'it gives no items',
  );
}

function checkProperties({ palette }: Contents, origin: Origin, file: FileContext): void {
  const faults = new Set<string>();
  let losesValue = false;
  for (const { block, properties } of palette) {
    const states = file.ids.blockStates(qualify(block));
    for (const [name, value] of Object.entries(properties)) {
      // Mods add properties to the game's blocks.
      const allowed = states?.get(name) ?? (states && !file.target.environment.modded ? [] : undefined);
      if (!allowed || allowed.includes(stringOf(value) ?? '')) continue;
      faults.add(`${block}[${name}=${stringOf(value) ?? numberOf(value)}]`);
      // A newer game saves every property that it has added, and an older one does not miss them.
      losesValue ||= allowed.length > 0 || origin.advice === undefined;
    }
  }
  if (!faults.size) return;
  const message = `there is no block state ${listed([...faults], 'or', 4)}`;
  const severity = losesValue ? undefined : 'info';
  file.report({ rule: ignoredValue, severity, message, versioned: true, effect: 'the game ignores that property' });
}

function checkPaletteForm(root: Compound, origin: Origin, file: FileContext): void {
  const state = valueAt(root, 'palette', 0) ?? valueAt(root, 'palettes', 0, 0);
  if (state === undefined || valueAt(state, 'Name') !== undefined || !file.target.has(BLOCK_STATES_HAVE_NAME)) return;
  file.report({
    rule: ignoredValue,
    message: 'the blocks of the palette have no "Name"',
    effect: 'the game takes them as air',
    help: origin.advice,
  });
}

function noteReferences({ pools, lootTables, commands }: Contents, file: FileContext): void {
  const note = (registry: string, name: string, role: ReferenceRole): void =>
    file.emit(REFERENCE, { registry, id: qualify(name), role, at: undefined });
  for (const pool of pools) note('worldgen/template_pool', pool, 'uses');
  for (const table of lootTables) note('loot_table', table, 'uses');
  for (const { id } of [...commands].flatMap(functionsNamedIn)) note('function', id, 'quotes');
}

export function checkTemplate(file: FileContext): void {
  const root = read(file);
  if (!root) return;
  if (!Array.isArray(root.size)) {
    file.report({
      rule: invalidStructure,
      severity: 'warning',
      message: 'the file is NBT, but has no "size", so it is not a structure',
      effect: 'the game takes it as empty',
      help: 'paste a schematic into a world, and save it with a structure block',
    });
    return;
  }
  const contents = new Contents(root);
  const origin = new Origin(numberOf(root.DataVersion) ?? 0, file.target);
  checkIds(contents, origin, file);
  checkPaletteForm(root, origin, file);
  if (!origin.isUpgraded) checkProperties(contents, origin, file);
  const pools = [...contents.pools].filter((name) => !NONE.includes(name));
  noteReferences(contents, file);
  if (pools.length) file.emit(JIGSAW_POOLS, pools.map(qualify));
  if (contents.entityTags.size || contents.commands.size) {
    file.emit(STRUCTURE_TEXT, { entityTags: [...contents.entityTags], commands: [...contents.commands] });
  }
}
