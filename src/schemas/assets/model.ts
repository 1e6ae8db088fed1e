import { isCompound, numberOf } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { FACE_ROTATION_WRAPS } from '../../game/behaviour/assets.js';
import { direction, each } from '../common/basics.js';
import { liftable } from '../common/liftable.js';
import {
  anyId,
  anyIdOf,
  bool,
  changes,
  dependent,
  either,
  float,
  int,
  lazy,
  list,
  map,
  matching,
  oneOf,
  opt,
  readAs,
  refine,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { floats, quarterTurns, tolerant, unlessReadByMod, withoutRepeats } from './parts.js';

export const DISPLAY_SLOTS = [
  'firstperson_righthand',
  'firstperson_lefthand',
  'thirdperson_righthand',
  'thirdperson_lefthand',
  'gui',
  'head',
  'ground',
  'fixed',
];

const FIXED_ANGLES = [-45, -22.5, 0, 22.5, 45];

function elementRotation(): Schema {
  const fixedAngle = refine(float(), (value, walk) => {
    if (FIXED_ANGLES.includes(Math.fround(Number(value)))) return;
    const message = `"angle" must be -45, -22.5, 0, 22.5 or 45, not ${Number(value)}`;
    walk.fail({ rule: invalidValue, message, help: 'angles from -45 to 45 came in 1.21.6, and any angle in 1.21.11' });
  });
  const common = { origin: floats(3), rescale: opt(bool) };
  const aboutOneAxis = tolerant({
    ...common,
    axis: matching(/^[xyz]$/i, '"x", "y" or "z"'),
    angle: liftable('model-angle', changes(fixedAngle, ['1.21.6', float(-45, 45)], ['1.21.11', float()]), float()),
  });
  const aboutEachAxis = changes(aboutOneAxis, [
    '1.21.11',
    tolerant({ ...common, x: opt(float()), y: opt(float()), z: opt(float()) }),
  ]);
  return dependent((value) => {
    const namesAxes = ['x', 'y', 'z'].some((axis) => axis in value);
    return namesAxes && !('axis' in value || 'angle' in value) ? aboutEachAxis : aboutOneAxis;
  });
}

function element(): Schema {
  const faceRotation = refine(quarterTurns, (value, walk) => {
    const degrees = numberOf(value) ?? 0;
    if ((degrees >= 0 && degrees < 360) || walk.target.has(FACE_ROTATION_WRAPS)) return;
    walk.fail({ rule: invalidValue, message: `"rotation" must be 0, 90, 180 or 270, not ${degrees}` });
  });
  const face = tolerant({
    texture: string(),
    uv: opt(floats(4)),
    cullface: opt(string()),
    rotation: opt(faceRotation),
    tintindex: opt(int()),
  });
  const faces = refine(map(direction, face), (value, walk) => {
    if (!isCompound(value) || Object.keys(value).length) return;
    walk.fail({ rule: invalidValue, message: 'the element has no face', help: 'give it one, or remove the element' });
  });
  return tolerant({
    ...each('from to', liftable('model-size', floats(3, -16, 32), floats(3))),
    faces,
    rotation: opt(elementRotation()),
    shade: until('26.3', opt(bool)),
    shade_direction_override: since('26.3', opt(direction)),
    light_emission: since('1.21.2', opt(int(0, 15))),
  });
}

export const model: Schema = lazy(() => {
  const textureId = anyIdOf('assets/textures');
  const modelId = anyIdOf('assets/models');
  const textureOrVariable = string('a texture id or a #variable', (text, walk) => {
    if (!text) walk.fail({ rule: invalidValue, message: `the texture ${walk.subject()} is ${quote(text)}` });
    else if (!text.startsWith('#')) textureId.check(text, walk);
  });
  const material = readAs('codec', struct({ sprite: textureId, force_translucent: opt(bool) }));
  const transform = opt(tolerant({ rotation: opt(floats(3)), translation: opt(floats(3)), scale: opt(floats(3)) }));
  const slots = Object.fromEntries(DISPLAY_SLOTS.map((slot) => [slot, transform]));
  return unlessReadByMod(
    tolerant({
      parent: opt(modelId),
      textures: opt(map(string(), either(textureOrVariable, since('26.1', material)))),
      elements: opt(withoutRepeats(list(element()))),
      ambientocclusion: opt(bool),
      gui_light: since('1.15.2', opt(oneOf('front', 'side'))),
      display: opt(tolerant({ ...slots, on_shelf: since('1.21.9', transform) })),
      overrides: until('1.21.4', opt(list(tolerant({ predicate: map(anyId, float()), model: modelId })))),
    }),
  );
});
