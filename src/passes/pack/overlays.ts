import { nearest } from '../../core/near-miss.js';
import { type Compound, isCompound, stringOf, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { BAD_SECTION_SKIPS_PACK, LAST_MAJOR_ONLY_FORMAT, MINOR_FORMATS, OVERLAYS } from '../../game/behaviour/packs.js';
import { readFormat, readMajorRange } from '../../load/metadata/formats.js';
import {
  declaredOverlays,
  LOADER_OVERLAY_KEYS,
  OVERLAY_DIRECTORY,
  overlayEntries,
} from '../../load/metadata/overlays.js';
import { lazy, list, openStruct, string } from '../../schemas/vocabulary/index.js';
import { type FormatFault, isSet, malformedRange, minorEraFault } from './format-rules.js';
import { type MetadataCheck, PACK_IS_SKIPPED } from './metadata-check.js';
import { invalidOverlay, missingOverlay } from './rules.js';

const RANGE_KEYS = ['formats', 'min_format', 'max_format'];

const section = lazy(() => openStruct({ entries: list(openStruct({ directory: string() })) }));
const fabricSection = lazy(() =>
  openStruct({ entries: list(openStruct({ directory: string(), condition: openStruct({ condition: string() }) })) }),
);

function lowestFormat(entry: Compound): number {
  return Math.min(
    readMajorRange(entry.formats)?.min.major ?? Infinity,
    readFormat(entry.min_format, 0)?.major ?? Infinity,
  );
}

function directoryFault(directory: string): FormatFault | undefined {
  if (OVERLAY_DIRECTORY.test(directory)) return undefined;
  const help = /[/\\]/.test(directory)
    ? 'an overlay must lie directly beside pack.mcmeta'
    : 'use only letters, digits, _, - and .';
  return { key: 'directory', message: `${quote(directory)} is not a legal name for an overlay`, help };
}

function olderEraFault(entry: Compound): FormatFault | undefined {
  const missing = { message: '"formats" is missing', help: 'versions before 1.21.9 need it on every overlay' };
  return isSet(entry, 'formats') ? malformedRange(entry, 'formats') : missing;
}

/** Matches the entries against the folders that look like overlays. */
function checkFolders(check: MetadataCheck, key: string): void {
  const { source } = check.pack;
  const declared = new Set(declaredOverlays(check.root));
  const undeclared = source
    .entries()
    .map(({ name }) => name)
    .filter((name) => !declared.has(name) && ['data', 'assets'].some((side) => source.hasFolder(`${name}/${side}`)));
  overlayEntries(check.root, key).forEach((entry, index) => {
    const directory = stringOf(valueAt(entry, 'directory')) ?? '';
    if (!OVERLAY_DIRECTORY.test(directory) || source.hasFolder(directory)) return;
    const guess = nearest(directory, undeclared);
    check.report({
      rule: missingOverlay,
      severity: guess ? undefined : 'info',
      message: `there is no overlay folder ${quote(directory)}`,
      at: { path: [key, 'entries', index, 'directory'] },
      effect: 'the game applies nothing for this entry',
      meant: guess,
      help: guess && `did you mean ${guess}?`,
    });
  });
}

export function checkOverlays(check: MetadataCheck): void {
  const { target, root, side } = check;
  if (!isSet(root, 'overlays') || !target.has(OVERLAYS)) return;
  const failure = target.has(BAD_SECTION_SKIPS_PACK)
    ? PACK_IS_SKIPPED
    : { effect: 'the game applies none of the overlays' };
  if (!check.fits(['overlays'], section, failure)) return;
  const entries = overlayEntries(root).filter(isCompound);
  const lastMajorOnly = LAST_MAJOR_ONLY_FORMAT[side];
  const needsRange = entries.some((entry) => lowestFormat(entry) <= lastMajorOnly);
  const hasMinors = target.has(MINOR_FORMATS);
  entries.forEach((entry, index) => {
    const path = ['overlays', 'entries', index];
    if (hasMinors && !RANGE_KEYS.some((key) => isSet(entry, key))) {
      const fault = { message: 'the overlay declares no formats', help: 'add "min_format" and "max_format"' };
      check.reportFormat(invalidOverlay, path, fault, { effect: 'the game never applies it', severity: 'warning' });
      return;
    }
    const fault =
      directoryFault(stringOf(entry.directory) ?? '') ??
      (hasMinors ? minorEraFault(entry, { lastMajorOnly, rangeKey: 'formats', needsRange }) : olderEraFault(entry));
    if (fault) check.reportFormat(invalidOverlay, path, fault, failure);
  });
  checkFolders(check, 'overlays');
}

/** A loader reads only its own section, so the others may be anything. */
export function checkLoaderOverlays(check: MetadataCheck): void {
  const { loader } = check.target.environment;
  const key = LOADER_OVERLAY_KEYS.find((each) => each.startsWith(`${loader === 'quilt' ? 'fabric' : loader}:`));
  if (!key || !isSet(check.root, key) || !check.target.has(OVERLAYS)) return;
  const shape = key === 'fabric:overlays' ? fabricSection : section;
  if (check.fits([key], shape, { effect: 'the loader applies none of these overlays' })) checkFolders(check, key);
}
