import type { FileFinding } from '../../core/finding.js';
import type { Severity } from '../../core/rule.js';
import { misplacedPack, missingMetadata, unsupportedArchive } from '../rules.js';
import type { Source } from '../source.js';
import type { Harvest, PackDetails } from './harvest.js';
import {
  firstFileOf,
  hasPackContent,
  isParked,
  METADATA,
  misnamedMetadata,
  visibleEntries,
  wrappedPacks,
} from './pack-shapes.js';

const NOT_LISTED = 'the game does not see it as a pack, and loads none of it';
/** Past this, the packs that lie in one wrong place get one finding. */
const MOST_NAMED = 3;

function storedPathFinding(source: Source): FileFinding | undefined {
  if (source.diskPath !== undefined) return undefined;
  const paths = [METADATA, ...source.files('data'), ...source.files('assets')];
  const path = paths.find((file) => source.storedAs(file) !== undefined);
  if (path === undefined) return undefined;
  const common = { rule: unsupportedArchive, file: source.file(path) };
  const effect = path === METADATA ? NOT_LISTED : 'the game finds none of those files';
  if (source.hasBackslashes(path)) {
    const help = "zip it with another tool; Windows PowerShell's Compress-Archive writes such paths";
    return { ...common, message: `${source.name} stores its paths with \\ instead of /`, effect, help };
  }
  const start = /^[./]+/.exec(source.storedAs(path) ?? '')?.[0];
  const help = 'zip it again, and name the files and folders themselves to the tool, not the folder "."';
  return { ...common, message: `${source.name} stores its paths with ${start} in front`, effect, help };
}

/** Adds a pack that has its pack.mcmeta. */
export function addPack(harvest: Harvest, source: Source, details: PackDetails): void {
  harvest.add(source, details);
  const finding = storedPathFinding(source);
  if (finding) harvest.report(finding, source.path);
}

function metadataFinding(source: Source, misnamed: string | undefined): FileFinding {
  const common = { rule: missingMetadata, effect: NOT_LISTED };
  if (misnamed === undefined) {
    const help = `add ${METADATA} beside its ${source.hasFolder('data') ? 'data' : 'assets'} folder`;
    return { ...common, file: firstFileOf(source), message: `${source.name} has no ${METADATA}`, help };
  }
  const file = source.file(misnamed);
  const [from, to] = [file.diskPath, source.file(METADATA).diskPath];
  const hint = misnamed.endsWith('.txt') ? '; Windows hides the ending .txt unless it is told to show endings' : '';
  return {
    ...common,
    file,
    message: `${source.name} has ${misnamed}, but no ${METADATA}`,
    help: misnamed.includes('/') ? 'move it up one folder' : `rename it to ${METADATA}${hint}`,
    fix: from && to ? { move: { from, to } } : undefined,
  };
}

/** Adds a folder or archive that only lacks its pack.mcmeta, and checks it as if it had one. False if it is none. */
export function addUnmarkedPack(harvest: Harvest, source: Source, details: PackDetails, severity?: Severity): boolean {
  if (isParked(source) && !harvest.focus.names(source.path)) {
    harvest.parked.push(source.name);
    return true;
  }
  const misnamed = misnamedMetadata(source);
  const hasSide = source.hasFolder('data') || source.hasFolder('assets');
  if (!(misnamed !== undefined && hasSide) && !hasPackContent(source)) return false;
  harvest.add(source, details);
  if (details.enabled === false) return true;
  harvest.report({ ...metadataFinding(source, misnamed), severity: misnamed ? undefined : severity }, source.path);
  return true;
}

/** Adds the packs that lie below where the game looks for them, and checks them as if they did not. */
export function addWrappedPacks(
  harvest: Harvest,
  source: Source,
  folders: readonly string[],
  details: PackDetails,
): void {
  const isArchive = source.file('').diskPath === undefined;
  const isBundle = folders.length > MOST_NAMED;
  for (const folder of folders) {
    const inner = source.folder(folder);
    harvest.add(inner, { ...details, name: folders.length === 1 ? source.name : inner.name });
    if (details.enabled === false || (isBundle && folder !== folders[0])) continue;
    const others = isBundle ? `; ${folders.length - 1} other packs lie beside it` : '';
    const finding = {
      rule: misplacedPack,
      file: inner.file(METADATA),
      message: `${METADATA} lies in the folder ${folder}, not at the top of ${source.name}${others}`,
      effect: NOT_LISTED,
      help: isArchive
        ? `zip the content of ${inner.name}, not the folder itself`
        : `move ${inner.name} up beside ${source.name}`,
    };
    harvest.report(finding, inner.path);
  }
}

function reportInnerZip(harvest: Harvest, source: Source): void {
  const zip = visibleEntries(source).find(({ name, isFolder }) => !isFolder && name.endsWith('.zip'));
  if (!zip) return;
  harvest.report({
    rule: misplacedPack,
    file: source.file(zip.name),
    message: `${source.name} is not a pack, but holds ${zip.name}`,
    effect: NOT_LISTED,
    help: `put ${zip.name} itself in its place`,
  });
}

/** Adds something that lies where only packs belong, and says why the game will not take it for one. */
export function addIntendedPack(harvest: Harvest, source: Source, details: PackDetails): void {
  if (source.hasFile(METADATA)) addPack(harvest, source, details);
  else if (!addUnmarkedPack(harvest, source, details)) {
    const wrapped = wrappedPacks(source);
    if (wrapped.length) addWrappedPacks(harvest, source, wrapped, details);
    else reportInnerZip(harvest, source);
  }
}
