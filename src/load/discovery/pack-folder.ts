import { UnreadableFile } from '../../core/errors.js';
import type { FileFinding } from '../../core/finding.js';
import { symbolicTarget } from '../links.js';
import { misplacedPack, unsupportedArchive } from '../rules.js';
import type { Entry, Source } from '../source.js';
import { OTHER_ARCHIVE } from './foreign.js';
import { type Harvest, type PackDetails, unreadable } from './harvest.js';
import { addIntendedPack } from './intended-pack.js';
import { hasPackContent, isClutter, METADATA } from './pack-shapes.js';
import { toolingIn } from './tooling.js';

/** How the game or a mod reads a folder whose children are packs. */
export interface PackFolderRules extends PackDetails {
  /** Some mods that load packs take jars too, and endings in any case. */
  readonly takesJars?: boolean;
  /** Names from the lowest priority to the highest. Any others go above them, or with `listedOnTop` below. */
  readonly order?: readonly string[];
  readonly listedOnTop?: boolean;
  readonly disabled?: ReadonlySet<string>;
  /** The paths of the other folders of packs that are read. One that lies in this folder is no pack itself. */
  readonly otherFolders?: ReadonlySet<string>;
}

function inLoadOrder(entries: readonly Entry[], { order = [], listedOnTop }: PackFolderRules): Entry[] {
  const ranks = new Map(order.map((name, at) => [name, at]));
  const rank = ({ name }: Entry): number => ranks.get(name) ?? (listedOnTop ? -1 : order.length);
  return entries.toSorted((a, b) => rank(a) - rank(b));
}

function wrongEnding(folder: Source, name: string): FileFinding {
  const file = folder.file(name);
  const proper = name.replace(/\.(?:zip|jar)$/i, '.zip');
  const [from, to] = [file.diskPath, folder.file(proper).diskPath];
  const isZip = /\.zip$/i.test(name);
  return {
    rule: unsupportedArchive,
    file,
    message: `the name ${name} does not end in ${isZip ? 'lower-case ' : ''}.zip`,
    effect: 'the game passes over the file',
    help: OTHER_ARCHIVE.test(name) ? 'unpack it, or pack it again as a zip' : `rename it to ${proper}`,
    fix: isZip && from && to && !folder.hasFile(proper) ? { move: { from, to } } : undefined,
  };
}

/** Adds one child of a folder of packs. */
export function addListedPack(harvest: Harvest, folder: Source, entry: Entry, rules: PackFolderRules): void {
  const { name, isFolder, linkTo } = entry;
  const details = { ...rules, linkTo: symbolicTarget(entry), enabled: !rules.disabled?.has(name) };
  if (entry.isBroken) {
    const fault = new UnreadableFile(`it leads to ${linkTo}, where there is nothing`);
    harvest.report(unreadable(folder.file(name), 'link', fault, 'no pack is loaded from it'));
  } else if (isFolder) {
    const source = folder.folder(name);
    if (rules.otherFolders?.has(source.path) && !source.hasFile(METADATA)) return;
    const [closed] = source.entries().length ? [] : source.survey().unreadable;
    if (closed)
      harvest.report(unreadable(source.file(''), 'folder', new UnreadableFile(closed.cause), 'it was not checked'));
    else addIntendedPack(harvest, source, { ...details, tooling: toolingIn(source, details.tooling ?? {}) });
  } else if (name.endsWith('.zip') || (rules.takesJars && /\.(?:zip|jar)$/i.test(name))) {
    const archive = harvest.openArchive(folder, name);
    if (archive) addIntendedPack(harvest, archive, details);
  } else if (/\.(?:zip|jar)$/i.test(name) || OTHER_ARCHIVE.test(name)) harvest.report(wrongEnding(folder, name));
}

/** Adds the children of a folder such as `datapacks`, in load order. */
export function addPackFolder(harvest: Harvest, folder: Source, rules: PackFolderRules): void {
  const isUnpackedHere = folder.hasFile(METADATA) && hasPackContent(folder);
  if (isUnpackedHere) {
    harvest.add(folder, rules);
    harvest.report({
      rule: misplacedPack,
      file: folder.file(METADATA),
      message: `a pack's files lie directly in ${folder.name}`,
      effect: 'the game loads none of them',
      help: `move them into a folder of their own, such as ${folder.name}/my_pack`,
    });
  }
  for (const entry of inLoadOrder(folder.entries(), rules)) {
    const isOwnSide = isUnpackedHere && (entry.name === 'data' || entry.name === 'assets');
    if (isOwnSide || (isClutter(entry.name) && !folder.hasFile(`${entry.name}/${METADATA}`))) continue;
    addListedPack(harvest, folder, entry, rules);
  }
}
