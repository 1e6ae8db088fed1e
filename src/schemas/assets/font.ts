import { elementsOf, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import {
  anyId,
  bool,
  changes,
  dispatchOnName,
  float,
  int,
  lazy,
  list,
  map,
  oneOf,
  oneOrList,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { asset, codePoints, floats, useAsset } from './parts.js';

const DEFAULT_HEIGHT = 8;
const GLYPHS_ARE_LOST = 'the game leaves these glyphs out of the font';

function checkBitmap(provider: Value, walk: Walk): void {
  const height = Math.trunc(numberOf(valueAt(provider, 'height')) ?? DEFAULT_HEIGHT);
  const ascent = Math.trunc(numberOf(valueAt(provider, 'ascent')) ?? 0);
  if (ascent > height) {
    walk.fail({ rule: invalidValue, message: `the ascent ${ascent} is above the height ${height}`, below: ['ascent'] });
  }
  const widths = elementsOf(valueAt(provider, 'chars')).map((row) => codePoints(stringOf(row) ?? String(row)));
  const uneven = widths.findIndex((width) => width !== widths[0]);
  if (uneven > 0) {
    const message = `this row has ${widths[uneven]} characters, and the first has ${widths[0]}`;
    walk.fail({ rule: invalidValue, message, help: 'pad the shorter with \\u0000', below: ['chars', uneven] });
  } else if (!widths[0]) walk.fail({ rule: invalidValue, message: '"chars" holds no character', below: ['chars'] });
}

export const font: Schema = lazy(() => {
  const character = string('one character', (text, walk) => {
    if (codePoints(text) !== 1) walk.fail({ rule: invalidValue, message: `${quote(text)} is not one character` });
  });
  const outlineFile = string('an id', (text, walk) => {
    const type = /\.(ttf|otf)$/.exec(text)?.[1];
    if (type) useAsset(text, walk, `assets/${type}_fonts`, GLYPHS_ARE_LOST, { ending: `.${type}` });
    else anyId.check(text, walk);
  });
  const sizeOverrides = list(struct({ from: character, to: character, left: int(), right: int() }));
  const byType = dispatchOnName('type', {
    bitmap: refine(
      struct({
        file: asset('textures', GLYPHS_ARE_LOST, { ending: '.png' }),
        height: opt(int()),
        ascent: int(),
        chars: list(string()),
      }),
      checkBitmap,
    ),
    ttf: struct({
      file: outlineFile,
      size: opt(float()),
      oversample: opt(float()),
      shift: opt(floats(2)),
      skip: opt(oneOrList(string())),
    }),
    space: since('1.19', struct({ advances: map(character, float()) })),
    legacy_unicode: until('1.20', struct({ sizes: anyId, template: string() }), { renamedTo: 'unihex' }),
    unihex: since(
      '1.20',
      struct({ hex_file: anyId, size_overrides: changes(sizeOverrides, ['1.21.6', opt(sizeOverrides)]) }),
    ),
    reference: since('1.20', struct({ id: asset('font', 'the game cannot load this font') })),
  });
  return struct({
    providers: list(struct({ filter: since('1.20.5', opt(map(oneOf('uniform', 'jp'), bool))) }, byType)),
  });
});
