import { getOrMake } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, namespaceOf, parseId, pathOf } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { EXPECTED_ID, overhear } from '../../core/overhear.js';
import type { Compound } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { PALETTE_FOLDER } from '../../game/behaviour/assets.js';
import {
  anyId,
  around,
  dependent,
  type Fields,
  float,
  int,
  lazy,
  list,
  openStruct,
  refine,
  type Schema,
  string,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue, unknownKey } from '../vocabulary/rules.js';

interface AssetPlace {
  /** Put before the path as it is written, to give the id of the file. */
  readonly folder?: string;
  /** The ending that the path is written with. */
  readonly ending?: string;
  /** An atlas whose sources can supply the name without a file of that name. */
  readonly atlas?: string;
  /** Of this model the game takes the particle and the transforms, and never draws its elements. */
  readonly isBackdrop?: boolean;
}

export interface AssetUse extends AssetPlace {
  readonly registry: string;
  readonly written: Id;
  readonly at: Place;
  /** What the game does if the file is missing. */
  readonly effect: string;
}

/** Left by every reference from one asset to another, except those of models. */
export const ASSET_USE = defineFact<AssetUse>('asset use');

export const CHECKERBOARD = 'the game draws the purple and black checkerboard';
export const MISSING_MODEL = 'the game draws the purple and black cube';

export function fileIdOf({ written, folder = '', ending = '' }: AssetPlace & { readonly written: Id }): Id {
  if (!folder && !ending) return written;
  const path = pathOf(written);
  return `${namespaceOf(written)}:${folder}${path.endsWith(ending) ? path.slice(0, path.length - ending.length) : path}`;
}

export function useAsset(text: string, walk: Walk, kind: string, effect: string, place?: AssetPlace): void {
  const written = parseId(text);
  overhear?.(EXPECTED_ID, text, { ...place, registry: kind });
  if (written === undefined) anyId.check(text, walk);
  else walk.emit(ASSET_USE, { registry: kind, written, at: walk.here(), effect, ...place });
}

/** The id of another asset. No such reference fails a file, so it is judged later, with the whole stack in view. */
export function asset(registry: string, effect: string, place?: AssetPlace): Schema {
  const kind = `assets/${registry}`;
  return string('an id', (text, walk) => useAsset(text, walk, kind, effect, place));
}

export function texture(place?: AssetPlace): Schema {
  return asset('textures', CHECKERBOARD, place);
}

export const modelId: Schema = lazy(() => asset('models', MISSING_MODEL));

export const palette: Schema = lazy(() =>
  string('an id', (text, walk) => {
    const folder = walk.target.has(PALETTE_FOLDER) ? 'palettes/' : '';
    useAsset(text, walk, 'assets/textures', 'the game cannot make the sprites that need it', { folder });
  }),
);

export function floats(count: number, min?: number, max?: number): Schema {
  return list(float(min, max), count, count);
}

export const quarterTurns: Schema = lazy(() =>
  refine(int(), (value, walk) => {
    if (Math.trunc(Number(value)) % 90 === 0) return;
    walk.fail({ rule: invalidValue, message: `${walk.subject()} must be a multiple of 90, not ${Number(value)}` });
  }),
);

/** An object in which editors and client mods leave keys of their own, so only a slip of a known key is reported. */
export function tolerant(fields: Fields, ...bases: readonly Schema[]): Schema {
  const known = Object.keys(fields).filter((name) => name.length > 3);
  const twins = new Map<string, string | undefined>();
  return refine(openStruct(fields, ...bases), (value, walk) => {
    for (const key in value as Compound) {
      if (Object.hasOwn(fields, key)) continue;
      const meant = getOrMake(twins, key, () => (/^[a-z]/i.test(key) ? nearest(key, known, 1) : undefined));
      if (!meant || Object.hasOwn(value as Compound, meant)) continue;
      const message = `the key ${quote(key)} is not read here`;
      walk.warn({
        rule: unknownKey,
        message,
        effect: 'the game ignores it',
        meant,
        help: `did you mean ${meant}?`,
        below: [key],
        key: true,
      });
    }
  });
}

/** A list of like things, in which one mistake tends to repeat. Only the first fault under each key is kept. */
export function withoutRepeats(schema: Schema): Schema {
  return around(schema, (_value, walk, checkInner) => {
    const first = walk.issues.length;
    checkInner();
    const seen = new Set<string>();
    for (const issue of walk.issues.splice(first)) {
      const cause = `${issue.rule.id} ${issue.path.findLast((step) => typeof step === 'string')}`;
      if (!seen.has(cause)) walk.issues.push(issue);
      seen.add(cause);
    }
  });
}

/** Keys by which a mod loader hands a model or a blockstate file to a mod, which may give it any shape. */
const HANDOVER_KEYS = ['loader', 'fabric:type', 'forge_marker', 'neoforge:definition_type', 'porting_lib:loader'];

export function isReadByMod(value: Compound): boolean {
  for (const key in value) if (HANDOVER_KEYS.includes(key)) return true;
  return false;
}

export function unlessReadByMod(schema: Schema): Schema {
  const anyShape = openStruct({});
  return dependent((value) => (isReadByMod(value) ? anyShape : schema));
}

export function codePoints(text: string): number {
  return [...text].length;
}
