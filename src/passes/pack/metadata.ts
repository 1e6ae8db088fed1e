import { UnreadableFile } from '../../core/errors.js';
import { parseId } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { type Compound, elementsOf, isCompound, stringOf, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { STRICT_JSON } from '../../game/behaviour/json.js';
import * as packs from '../../game/behaviour/packs.js';
import { describeFormat, holdsFormat, readMajorRange } from '../../load/metadata/formats.js';
import { isTemplate } from '../../load/metadata/read.js';
import { attempt } from '../../load/sources/faults.js';
import { textOrNothing } from '../../load/text.js';
import type { Pack } from '../../load/workspace.js';
import { textComponent } from '../../schemas/text/component.js';
import { anything, id, lazy, list, openStruct, swallowed } from '../../schemas/vocabulary/index.js';
import { unknownKey } from '../../schemas/vocabulary/rules.js';
import type { StackContext } from '../../semantics/pass.js';
import { unreadableFile } from '../../syntax/file-rules.js';
import { readJsonFile } from '../../syntax/json/file.js';
import { checkFilter } from './filter.js';
import { isSet, mainOutsideRange, malformedMain, malformedRange, minorEraFault } from './format-rules.js';
import { MetadataCheck, PACK_IS_SKIPPED } from './metadata-check.js';
import { checkLoaderOverlays, checkOverlays } from './overlays.js';
import { featureNotEnabled, invalidPackFormat, stalePackFormat } from './rules.js';

const SECTIONS = ['pack', 'overlays', 'filter', 'features', 'language'];
const PACK_KEYS = ['description', 'pack_format', 'supported_formats', 'min_format', 'max_format'];

const topLevel = lazy(() => openStruct({ pack: openStruct({ description: anything }) }));
const features = lazy(() => openStruct({ enabled: list(id('feature_flag')) }));

/** Tools keep their own keys in this file, so only a slip for one of the game's is reported. */
function checkKeys(
  check: MetadataCheck,
  holder: Compound,
  path: readonly string[],
  own: readonly string[],
  other: readonly string[],
): void {
  const unused = own.filter((key) => !isSet(holder, key));
  for (const key of Object.keys(holder).filter((each) => !own.includes(each))) {
    const guess = nearest(key, unused, key.length < 8 ? 1 : 2);
    const isMisplaced = other.includes(key) && key !== 'description' && key !== 'language';
    if (!guess && !isMisplaced) continue;
    check.report({
      rule: unknownKey,
      message: `the key ${quote(key)} is not read here`,
      at: { path: [...path, key], key: true },
      effect: 'the game ignores it',
      meant: guess,
      help: guess ? `did you mean ${guess}?` : `move it ${path.length ? 'out of' : 'into'} "pack"`,
    });
  }
}

/** False if the game skips the pack for them. */
function checkFormats(check: MetadataCheck, section: Compound): boolean {
  const { target, side } = check;
  if (target.has(packs.MINOR_FORMATS)) {
    const rules = {
      lastMajorOnly: packs.LAST_MAJOR_ONLY_FORMAT[side],
      rangeKey: 'supported_formats',
      needsRange: false,
    } as const;
    const fault = minorEraFault(section, rules);
    const effect = 'the game logs an error and marks the pack as of unknown compatibility, but loads it';
    if (fault) check.reportFormat(invalidPackFormat, ['pack'], fault, { effect, severity: 'warning' });
    return true;
  }
  const help = `add "pack_format": ${target.release.formats[side].major}`;
  const fatal = isSet(section, 'pack_format') ? malformedMain(section) : { message: '"pack_format" is missing', help };
  if (fatal) check.reportFormat(invalidPackFormat, ['pack'], fatal, PACK_IS_SKIPPED);
  if (fatal || !target.has(packs.OVERLAYS)) return !fatal;
  const range = readMajorRange(section.supported_formats);
  const fault = range ? mainOutsideRange(section, range) : malformedRange(section, 'supported_formats');
  const effect = 'the game ignores "supported_formats"';
  if (fault) check.reportFormat(invalidPackFormat, ['pack'], fault, { effect, severity: 'warning' });
  return true;
}

function checkStaleness(check: MetadataCheck, section: Compound): void {
  const { formats } = check.pack;
  if (!formats || check.target.environment.beyondKnown) return;
  const wanted = check.target.release.formats[formats.side];
  if (holdsFormat(formats, wanted)) return;
  const [min, max] = [describeFormat(formats.min), describeFormat(formats.max)];
  check.report({
    rule: stalePackFormat,
    message: `the pack declares ${min === max ? `format ${min}` : `formats ${min} to ${max}`}, but the game has another`,
    versioned: true,
    at: { path: ['pack', isSet(section, 'min_format') ? 'min_format' : 'pack_format'] },
    effect: 'the game marks the pack as made for another version, and loads it all the same',
    help: `the format there is ${describeFormat(wanted)}`,
  });
}

function checkFeatures(check: MetadataCheck): void {
  const { target, root } = check;
  if (!isSet(root, 'features') || !target.has(packs.FEATURES) || target.environment.beyondKnown) return;
  const schema = target.has(packs.BAD_SECTION_SKIPS_PACK)
    ? features
    : swallowed(features, 'the game ignores the whole "features" section');
  const enabled = target.environment.features;
  if (!check.fits(['features'], schema, PACK_IS_SKIPPED) || !enabled) return;
  elementsOf(valueAt(root, 'features', 'enabled')).forEach((value, index) => {
    const flag = parseId(stringOf(value) ?? '');
    if (!flag || enabled.has(flag) || !check.isFeatureFlag(flag)) return;
    check.report({
      rule: featureNotEnabled,
      message: `the pack needs the feature ${flag}, which this world does not have`,
      at: { path: ['features', 'enabled', index] },
      effect: 'the game leaves the pack switched off',
      help: 'features can be switched on only when a world is created',
    });
  });
}

function checkContent(check: MetadataCheck): void {
  const { root, target } = check;
  const section = root.pack;
  const reading = target.has(packs.PACK_SECTION_IS_CODEC) ? 'codec' : 'hand';
  if (!check.fits([], topLevel, PACK_IS_SKIPPED) || !isCompound(section)) return;
  check.fits(['pack', 'description'], textComponent, PACK_IS_SKIPPED, reading);
  if (checkFormats(check, section)) {
    checkStaleness(check, section);
    checkKeys(check, section, ['pack'], PACK_KEYS, SECTIONS);
    checkKeys(check, root, [], SECTIONS, PACK_KEYS);
  }
  checkOverlays(check);
  checkLoaderOverlays(check);
  checkFilter(check);
  checkFeatures(check);
}

/** Loaders mind neither a mod's formats nor its description, but they do apply its other sections. */
function checkContentOfMod(check: MetadataCheck): void {
  checkOverlays(check);
  checkLoaderOverlays(check);
  checkFilter(check);
}

export function checkMetadata(pack: Pack, context: StackContext): void {
  const file = pack.metadataFile;
  const isMod = pack.type === 'mod';
  // beet writes the file anew, and takes from this one only what is there.
  if (pack.role === 'source' && pack.build?.tool === 'beet' && (pack.build.generates || !pack.formats)) return;
  if (!file || pack.type === 'loose' || (isMod && isTemplate(textOrNothing(file)))) return;
  const read = attempt(() => readJsonFile(file, context.target.has(STRICT_JSON) ? 'strict-start' : 'legacy'));
  if (read instanceof UnreadableFile) {
    context.report({
      rule: unreadableFile,
      file,
      message: `the file cannot be read: ${read.message}`,
      effect: 'it was not checked',
    });
  } else if (read.fault) {
    context.report({
      ...read.fault,
      file,
      effect: isMod ? "the loader cannot read the mod's pack" : PACK_IS_SKIPPED.effect,
      impact: 'pack',
    });
  } else {
    for (const remark of read.remarks) context.report({ ...remark, file });
    const check = new MetadataCheck(pack, file, isCompound(read.value) ? read.value : {}, context);
    if (isMod) checkContentOfMod(check);
    else checkContent(check);
  }
}
