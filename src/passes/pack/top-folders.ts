import { nearest } from '../../core/near-miss.js';
import { hasPackContent, subfolders } from '../../load/discovery/pack-shapes.js';
import { declaredOverlays } from '../../load/metadata/overlays.js';
import { join } from '../../load/paths.js';
import type { Pack } from '../../load/workspace.js';
import type { StackContext } from '../../semantics/pass.js';
import { folderNamesOf } from './folder-names.js';
import { moveFix, passedOver } from './misfiling.js';
import { unreadFolder } from './rules.js';

const SIDES = ['data', 'assets'];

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
