/** The faces of a model's own elements. */
import { elementsOf, isCompound, numberOf, stringOf, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { ELEMENTS_HAVE_SHADE } from '../../game/behaviour/assets.js';
import { isReadByMod } from '../../schemas/assets/parts.js';
import { unknownKey } from '../../schemas/vocabulary/rules.js';
import type { FileContext } from '../../semantics/pass.js';
import { strayCullface } from './rules.js';

const BLOCK = 16;

interface Side {
  readonly axis: number;
  /** Where a block ends on this side. */
  readonly edge: number;
}

const SIDES: ReadonlyMap<string, Side> = new Map(
  ['west', 'east', 'down', 'up', 'north', 'south'].map((name, index) => [
    name,
    { axis: index >> 1, edge: (index & 1) * BLOCK },
  ]),
);

function extentOf(element: Value, axis: number): number[] {
  return ['from', 'to'].map((corner) => numberOf(valueAt(element, corner, axis)) ?? 0);
}

/** A face that takes its texture from outside the image. */
export interface StrayUv {
  readonly variable: string;
  readonly at: ValuePath;
  /** Whether the face has a `uv` of its own. Without one, the game takes it from where the element lies. */
  readonly isWritten: boolean;
  /** It only goes past the far edges, where an animation may have further frames. */
  readonly isOnlyBeyond: boolean;
}

/** The first for each variable. */
export function strayUvsOf(elements: readonly Value[]): StrayUv[] {
  const found = new Map<string, StrayUv>();
  elements.forEach((element, index) => {
    for (const [side, { axis }] of SIDES) {
      const face = valueAt(element, 'faces', side);
      if (!isCompound(face)) continue;
      const isWritten = Array.isArray(face.uv);
      const spanned = (): number[][] =>
        [0, 1, 2].filter((other) => other !== axis).map((other) => extentOf(element, other));
      const uv = isWritten ? elementsOf(face.uv).map((value) => numberOf(value) ?? 0) : spanned().flat();
      if (uv.every((value) => value >= 0 && Math.fround(value) <= BLOCK)) continue;
      const variable = stringOf(face.texture)?.replace(/^#/, '');
      if (variable === undefined || found.has(variable) || spanned().some(([from, to]) => from === to)) continue;
      const at = ['elements', index, 'faces', side, ...(isWritten ? ['uv'] : [])];
      found.set(variable, { variable, at, isWritten, isOnlyBeyond: uv.every((value) => value >= 0) });
    }
  });
  return [...found.values()];
}

/** Inner faces are rightly culled from afar, so only one that lies on the outside of the block is judged. */
function isCulledFromAfar(element: Value, side: string, cullface: string): boolean {
  const [own, culling] = [SIDES.get(side), SIDES.get(cullface)];
  if (!own || !culling || own === culling || !extentOf(element, own.axis).includes(own.edge)) return false;
  const isFar = extentOf(element, culling.axis).every((end) => Math.abs(end - culling.edge) >= BLOCK / 2);
  const isInsideOut = [0, 1, 2].map((axis) => extentOf(element, axis)).some(([from = 0, to = 0]) => from > to);
  return isFar && !isInsideOut && !numberOf(valueAt(element, 'rotation', 'angle'));
}

function checkCullfaces(file: FileContext, elements: readonly Value[]): void {
  for (const [index, element] of elements.entries()) {
    const faces = isCompound(element) ? element.faces : undefined;
    if (!isCompound(faces)) continue;
    for (const side in faces) {
      const face = faces[side];
      const cullface = isCompound(face) ? face.cullface : undefined;
      if (typeof cullface !== 'string' || cullface === side || !isCulledFromAfar(element, side, cullface)) continue;
      file.report({
        rule: strayCullface,
        at: { path: ['elements', index, 'faces', side, 'cullface'] },
        message: `the ${side} face has the cullface "${cullface}", but its element lies far from that side`,
        effect: 'the face vanishes in plain sight when a solid block stands there',
        help: `write "${side}"`,
      });
      return;
    }
  }
}

export function checkFaces(file: FileContext): void {
  const { json } = file;
  if (file.rejected || !isCompound(json) || !Array.isArray(json.elements) || isReadByMod(json)) return;
  checkCullfaces(file, json.elements);
  const index = json.elements.findIndex(
    (element) => isCompound(element) && element.shade === false && !('shade_direction_override' in element),
  );
  if (index < 0 || file.target.has(ELEMENTS_HAVE_SHADE)) return;
  file.report({
    rule: unknownKey,
    at: { path: ['elements', index, 'shade'], key: true },
    message: 'the key "shade" is no longer read',
    effect: 'the game shades the element',
    help: 'since 26.3, write "shade_direction_override": "up"',
  });
}
