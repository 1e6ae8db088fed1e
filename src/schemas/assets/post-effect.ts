import { parseId } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { refuse } from '../common/basics.js';
import { argbColor } from '../items/parts.js';
import {
  anyId,
  bool,
  changes,
  dependent,
  dispatchOnName,
  float,
  int,
  lazy,
  list,
  map,
  openStruct,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { missingReference } from '../vocabulary/rules.js';
import { asset, floats, texture } from './parts.js';

const GAME_TARGETS = ['main', 'translucent', 'item_entity', 'particles', 'weather', 'clouds', 'entity_outline'];
const EFFECT_FAILS = 'the game cannot load this effect';

function checkTargets(effect: Value, walk: Walk): void {
  const declared = valueAt(effect, 'targets');
  const known = new Set([...GAME_TARGETS, ...(isCompound(declared) ? Object.keys(declared) : [])].map(parseId));
  const check = (...below: ValuePath): void => {
    const target = parseId(stringOf(valueAt(effect, ...below)) ?? 'main');
    if (known.has(target)) return;
    const message = `there is no render target ${target}`;
    walk.warn({ rule: missingReference, message, effect: EFFECT_FAILS, help: 'declare it under "targets"', below });
  };
  elementsOf(valueAt(effect, 'passes')).forEach((pass, index) => {
    check('passes', index, 'output');
    for (const input of elementsOf(valueAt(pass, 'inputs')).keys()) check('passes', index, 'inputs', input, 'target');
  });
}

function refuseRepeatedSamplers(inputs: Value, walk: Walk): void {
  const seen = new Set<string>();
  elementsOf(inputs).forEach((input, index) => {
    const name = stringOf(valueAt(input, 'sampler_name')) ?? '';
    if (seen.has(name)) refuse(walk, [index, 'sampler_name'], `the sampler ${quote(name)} has an input already`);
    seen.add(name);
  });
}

function uniforms(): Schema {
  const valued = (value: Schema): Schema => struct({ value, name: opt(string()) });
  const inBlock = dispatchOnName('type', {
    int: valued(int()),
    ivec3: valued(list(int(), 3, 3)),
    float: valued(float()),
    vec2: valued(floats(2)),
    vec3: valued(floats(3)),
    vec4: valued(floats(4)),
    matrix4x4: valued(floats(16)),
  });
  const loose = openStruct({ name: string(), values: opt(list(float())) });
  return changes(list(loose), ['1.21.6', map(string(), list(inBlock))]);
}

export const postEffect: Schema = lazy(() => {
  const sampler = { sampler_name: string(), bilinear: opt(bool) };
  const fromTarget = struct({ ...sampler, target: anyId, use_depth_buffer: opt(bool) });
  const fromTexture = struct({ ...sampler, location: texture({ folder: 'effect/' }), width: int(1), height: int(1) });
  const input = dependent((value) => ('location' in value ? fromTexture : fromTarget));
  const pass = struct({
    program: until('1.21.5', asset('shader_programs', EFFECT_FAILS), {
      help: 'name "vertex_shader" and "fragment_shader"',
    }),
    vertex_shader: since('1.21.5', asset('vertex_shaders', EFFECT_FAILS)),
    fragment_shader: since('1.21.5', asset('fragment_shaders', EFFECT_FAILS)),
    inputs: opt(refine(list(input), refuseRepeatedSamplers)),
    output: anyId,
    uniforms: opt(uniforms()),
  });
  const target = struct({
    width: opt(int(1)),
    height: opt(int(1)),
    persistent: since('1.21.6', opt(bool)),
    clear_color: since('1.21.6', opt(argbColor)),
  });
  return refine(struct({ targets: opt(map(anyId, target)), passes: opt(list(pass)) }), checkTargets);
});
