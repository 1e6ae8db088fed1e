import type { Clock } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import { type Id, parseId, qualify } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { FACES_ARE_SAMPLED } from '../../game/behaviour/assets.js';
import { isReadByMod } from '../../schemas/assets/parts.js';
import { type StrayUv, strayUvsOf } from './faces.js';

/** What the whole-stack checks need of a model. */
export interface Outline {
  readonly parent: Id | undefined;
  /** Each variable's texture, or the `#variable` that it stands for. Empty for a texture that is not known. */
  readonly textures: ReadonlyMap<string, string>;
  /** The variables of its faces that have an area, each with its first place. Undefined if it has no elements of its own. */
  readonly drawn: ReadonlyMap<string, ValuePath> | undefined;
  /** The model of each override. Undefined if it has no such list. */
  readonly overrides: readonly (Id | undefined)[] | undefined;
  /** Only in releases that read the pixels under a face. They skip that for the variables that are forced. */
  readonly strayUvs?: readonly StrayUv[] | undefined;
  readonly forcedTranslucent?: readonly string[] | undefined;
}

/** Undefined for a model that a mod reads in its own way. */
export const MODEL_OUTLINE = defineFact<Outline | undefined>('model outline');

function idOf(value: Value | undefined): Id | undefined {
  const text = stringOf(value);
  return text ? parseId(text) : undefined;
}

/** The axes that the face on each side spans. */
const SPANNED: Readonly<Record<string, readonly number[]>> = {
  down: [0, 2],
  up: [0, 2],
  north: [0, 1],
  south: [0, 1],
  west: [1, 2],
  east: [1, 2],
};

function hasArea(element: Value, side: string): boolean {
  const axes = Object.hasOwn(SPANNED, side) ? SPANNED[side] : undefined;
  return !axes?.some((axis) => valueAt(element, 'from', axis) === valueAt(element, 'to', axis));
}

function drawnBy(elements: readonly Value[]): Map<string, ValuePath> {
  const drawn = new Map<string, ValuePath>();
  elements.forEach((element, index) => {
    const faces = isCompound(element) ? element.faces : undefined;
    if (!isCompound(faces)) return;
    for (const side in faces) {
      const face = faces[side];
      const text = isCompound(face) ? stringOf(face.texture) : undefined;
      const variable = text?.startsWith('#') ? text.slice(1) : text;
      if (variable !== undefined && !drawn.has(variable) && hasArea(element, side))
        drawn.set(variable, ['elements', index, 'faces', side, 'texture']);
    }
  });
  return drawn;
}

export function outlineOf(model: Value | undefined, clock: Clock): Outline | undefined {
  if (!isCompound(model) || isReadByMod(model)) return undefined;
  const textures = new Map<string, string>();
  const written = isCompound(model.textures) ? model.textures : undefined;
  for (const variable in written) {
    const value = written[variable];
    const text = stringOf(value) ?? stringOf(valueAt(value, 'sprite'));
    textures.set(variable, text?.startsWith('#') ? text : (idOf(text) ?? ''));
  }
  const isSampled = (model.elements !== undefined || textures.size > 0) && clock.has(FACES_ARE_SAMPLED);
  const isForced = (variable: string): boolean => valueAt(model, 'textures', variable, 'force_translucent') === true;
  return {
    strayUvs: isSampled ? strayUvsOf(elementsOf(model.elements)) : undefined,
    forcedTranslucent: isSampled ? [...textures.keys()].filter(isForced) : undefined,
    parent: idOf(model.parent),
    textures,
    drawn: Array.isArray(model.elements) ? drawnBy(model.elements) : undefined,
    overrides: model.overrides ? elementsOf(model.overrides).map((entry) => idOf(valueAt(entry, 'model'))) : undefined,
  };
}

/** Reads a row of `data/block-models.txt`: `^parent`, `#drawn`, `variable=#other` and `variable`. */
export function outlineOfRow(row: string): Outline {
  const words = row.split(' ').filter(Boolean);
  const marked = (mark: string): string[] => words.filter((word) => word[0] === mark).map((word) => word.slice(1));
  const variables = words.filter((word) => !/^[#^]/.test(word)).map((word) => word.split('='));
  const drawn = marked('#');
  return {
    parent: marked('^').map(qualify)[0],
    textures: new Map(variables.map(([variable = '', other = '']) => [variable, other])),
    drawn: drawn.length ? new Map(drawn.map((variable) => [variable, []])) : undefined,
    overrides: undefined,
  };
}
