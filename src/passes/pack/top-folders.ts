import { nearest } from '../../core/near-miss.js';
import { OVERLAYS } from '../../game/behaviour/packs.js';
import { hasPackContent, subfolders } from '../../load/discovery/pack-shapes.js';
import { declaredOverlays, OVERLAY_DIRECTORY } from '../../load/metadata/overlays.js';
import { join } from '../../load/paths.js';
import type { Pack } from '../../load/workspace.js';
import type { StackContext } from '../../semantics/pass.js';
import { folderNamesOf } from './folder-names.js';
import { moveFix, passedOver } from './misfiling.js';
import { unreadFolder } from './rules.js';

const SIDES = ['data', 'assets'];
const OVERLAY_NAME = /overlay|\d/i;
const KEPT_ASIDE = /old|ba(?:c)?k|copy|unused|disabled|te?mp|archive/i;

/** Where the folder belongs, if its files would be read from there. */
function properPlace(
  pack: Pack,
  root: string,
  name: string,
  isEmpty: boolean,
  context: StackContext,
): string | undefined {
  const { source } = pack;
  const folder = join(root, name);
  const readAs = (side: string, skipped: number): boolean =>
    source.files(folder).some((path) => {
      const steps = path
        .slice(folder.length - name.length)
        .split('/')
        .slice(skipped);
      const file = steps.pop() ?? '';
      return context.derive(folderNamesOf).exact(side, steps, file) !== undefined;
    });
  const side = nearest(name, SIDES, 1);
  if (side) return !source.hasFolder(join(root, side)) && readAs(side, 2) ? side : undefined;
  if (!isEmpty || source.hasFile(`${folder}/pack.mcmeta`)) return undefined;
  if (hasPackContent(source.folder(folder))) return '';
  const asNamespace = SIDES.find((each) => readAs(each, 1));
  const asKind = SIDES.find((each) => readAs(each, 0));
  return asNamespace ? `${asNamespace}/${name}` : asKind && `${asKind}/<namespace>/${name}`;
}

/** Copies, sources and other packs lie beside pack.mcmeta too. An overlay is named after its releases or formats. */
function isUndeclaredOverlay(
  { source, metadata, build }: Pack,
  name: string,
  { target, stack }: StackContext,
): boolean {
  const folder = source.folder(name);
  const isNamedSo = OVERLAY_NAME.test(name) && OVERLAY_DIRECTORY.test(name) && !KEPT_ASIDE.test(name);
  if (!isNamedSo || build?.generates || !target.has(OVERLAYS) || !hasPackContent(folder)) return false;
  // A slip in an entry's name is reported there.
  const isMeant = declaredOverlays(metadata).some((each) => !source.hasFolder(each) && nearest(each, [name]));
  return !isMeant && !folder.hasFile('pack.mcmeta') && !stack.packs.some((pack) => pack.source.path === folder.path);
}

function reportOverlay({ source }: Pack, name: string, context: StackContext): void {
  const files = SIDES.flatMap((side) => source.files(`${name}/${side}`));
  context.report({
    rule: unreadFolder,
    file: source.file(files[0] ?? name),
    message: `${name} is laid out as an overlay, but pack.mcmeta does not name it`,
    effect: passedOver(files),
    help: `add an entry with "directory": "${name}" and its formats to "overlays"`,
  });
}

/** Looks beside pack.mcmeta, and in each overlay, for what was meant to be `data` or `assets`. */
export function checkTopFolders(pack: Pack, context: StackContext): void {
  if (pack.type !== 'pack' || !pack.metadataFile) return;
  const { source } = pack;
  const overlays = declaredOverlays(pack.metadata);
  const hasSide = (root: string): boolean => SIDES.some((side) => source.hasFolder(join(root, side)));
  for (const root of ['', ...overlays]) {
    const isEmpty = !hasSide(root) && (root !== '' || !overlays.length);
    for (const name of subfolders(source, root).filter((each) => !SIDES.includes(each) && !overlays.includes(each))) {
      const proper = properPlace(pack, root, name, isEmpty, context);
      if (proper === undefined && root === '' && isUndeclaredOverlay(pack, name, context))
        reportOverlay(pack, name, context);
      if (proper === undefined) continue;
      const folder = join(root, name);
      const files = source.files(folder);
      const differsInCase = proper === name.toLowerCase();
      context.report({
        rule: unreadFolder,
        file: source.file(files[0] ?? folder),
        message: `the game reads no folder named ${folder}, only data and assets`,
        effect: differsInCase ? 'it works on Windows and macOS, but not on Linux or once zipped' : passedOver(files),
        help: proper ? `it should be ${join(root, proper)}` : 'move what it holds up one folder',
        fix: differsInCase ? moveFix(source, folder, join(root, proper)) : undefined,
      });
    }
  }
}
