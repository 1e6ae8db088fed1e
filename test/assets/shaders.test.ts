import { describe, expect, test } from 'vitest';
import { lintResult } from '../support/lint.js';
import { lintAssets, verdicts } from './support.js';

const TEXT = 'minecraft/shaders/core/position_color.fsh';
const FOG = '#moj_import <fog.glsl>';
const shader = (...lines) => ['#version 150', ...lines].join('\n');
const main = (body = '') => `void main() { ${body} }`;
const SYNTAX = ['error shader-syntax'];
const NAME = ['warning shader-name'];
const MISSING = ['warning missing-shader'];

describe('a core shader', () => {
  test.each([
    ['1.21.1', shader(FOG, 'uniform vec4 FogColor;', main('fog_distance(FogColor.rgb, 0);')), []],
    ['1.20.4', shader(FOG, main('fog_distance(vec3(0), 0);')), NAME],
    ['1.21.6', shader(FOG, main('fog_distance(vec3(0), 0);')), NAME],
    ['1.21.6', shader(FOG, 'uniform vec4 FogColor;', main()), NAME],
    ['1.21.6', shader('uniform vec4 FogColor;', FOG, main()), NAME],
    ['1.21.6', shader(FOG, FOG, main('vec4 FogColor;')), []],
    ['1.21.5', shader('uniform float GameTime;', main('float t = GameTime;')), []],
    ['1.21.6', shader('uniform float GameTime;', main('float t = GameTime;')), ['warning unset-uniform']],
    ['1.21.5', shader('#moj_import <globals.glsl>', main()), MISSING],
    ['1.21.1', shader('#moj_import <minecraft:fog.glsl>', main()), MISSING],
    ['1.21.1', shader('#if 0', '#moj_import <none.glsl>', '#endif', main()), []],
    ['1.21.4', shader('#if 0', '#moj_import <none.glsl>', '#endif', main()), MISSING],
    ['1.21.4', shader('// #moj_import <none.glsl>', '/*', '#moj_import <none.glsl>', '*/', main()), []],
    ['26.2', shader('#include <minecraft:fog.glsl>', main()), SYNTAX],
    ['26.3', shader('#include <minecraft:fog.glsl>', main('anything();')), []],
    ['26.3', shader(FOG, main()), SYNTAX],
    ['1.21.4', shader(main('int a = 1')), SYNTAX],
    ['1.21.4', shader('void main() {'), SYNTAX],
    ['1.21.4', shader('#ifdef A', main()), SYNTAX],
    ['1.21.4', shader('void mian() {}'), SYNTAX],
    ['1.21.4', `int a;\n${shader(main())}`, SYNTAX],
    ['1.21.4', `\ufeff${shader(main())}`, ['warning bad-encoding']],
    ['1.21.4', shader('#ifdef EMISSIVE', 'int a', '#endif', main()), ['warning shader-syntax']],
    ['1.21.4', shader('#ifdef EMISSIVE', 'int a;', '#endif', main('a = 1;')), []],
  ])('in %s: %j', async (mc, text, expected) => {
    expect(verdicts(await lintAssets(mc, { [TEXT]: text }))).toEqual(expected);
  });
});

test('a fault in an import is reported there, once', async () => {
  const user = shader('#moj_import <demo:tint.glsl>', main());
  const files = {
    [TEXT]: user,
    'minecraft/shaders/core/gui.fsh': user,
    'demo/shaders/include/tint.glsl': '\nint a b;',
  };
  const found = await lintAssets('1.21.4', files);
  expect(found.map(({ file, line }) => `${file}:${line}`)).toEqual(['assets/demo/shaders/include/tint.glsl:2']);
});

test('relative imports start at the shader, and go on from each other', async () => {
  const files = {
    [TEXT]: shader('#moj_import "parts/a.glsl"', main('b();')),
    'minecraft/shaders/core/parts/a.glsl': '#moj_import "../../include/b.glsl"',
    'minecraft/shaders/include/b.glsl': '#version 150\nvoid b() {}',
  };
  expect(await lintAssets('1.21.4', files)).toEqual([]);
});

test('in a shader that nothing uses, only a missing import costs anything', async () => {
  const lintIdle = async (mc, text) =>
    verdicts(await lintAssets(mc, { 'demo/shaders/idle.fsh': text }, { info: true }));
  expect(await lintIdle('1.21.4', shader('int a'))).toEqual(['info shader-syntax']);
  expect(await lintIdle('1.21.4', shader('#moj_import <none.glsl>'))).toEqual(MISSING);
  expect(await lintIdle('1.21.1', shader('#moj_import <none.glsl>'))).toEqual(['info missing-shader']);
});

test("a file in place of the game's include must keep what the game's shaders use", async () => {
  const old = shader(
    'vec4 linear_fog(vec4 c, float a, float b, float d, vec4 e) { return c; }',
    'float fog_distance(vec3 p, int s) { return 0.0; }',
  );
  const files = { 'minecraft/shaders/include/fog.glsl': old };
  expect(await lintAssets('1.21.5', files)).toEqual([]);
  expect(verdicts(await lintAssets('1.21.6', files))).toEqual(NAME);
  expect((await lintAssets('1.20.4', files))[0].message).toContain('fog_distance with 3 parameters');
});

const program = (vertex, fragment = vertex) => ({
  'minecraft/shaders/core/rendertype_solid.json': { vertex, fragment },
});
const effect = (pass) => ({ 'minecraft/post_effect/invert.json': { passes: [{ output: 'main', ...pass }] } });
const blitting = (vertex_shader) => effect({ vertex_shader, fragment_shader: 'post/blit' });

test.each([
  ['1.21.1', program('rendertype_solid'), []],
  ['1.21.1', program('rendertype_solid', 'rendertype_soldi'), MISSING],
  ['1.21.4', program('core/terrain'), []],
  ['1.21.4', program('core/terrain', 'core/rendertype_solid'), MISSING],
  ['1.21.4', effect({ program: 'post/blit' }), []],
  ['1.21.4', effect({ program: 'blit' }), MISSING],
  ['1.21.8', blitting('post/blit'), []],
  ['1.21.9', blitting('post/blit'), MISSING],
  ['1.21.8', blitting('core/screenquad'), MISSING],
  ['1.20.1', { 'minecraft/shaders/post/creeper.json': { passes: [{ name: 'blit' }, { name: 'glow' }] } }, MISSING],
  ['1.21.4', { 'minecraft/shaders/post/creeper.json': { passes: [] } }, ['warning retired-shader']],
  ['1.21.1', { 'minecraft/shaders/core/rendertype_solid.fsh': shader(main()) }, []],
  ['1.21.2', { 'minecraft/shaders/core/rendertype_solid.fsh': shader(main()) }, ['warning retired-shader']],
  ['1.21.4', { ...program('core/terrain', 'core/mine'), 'minecraft/shaders/core/mine.fsh': shader('int') }, SYNTAX],
  [
    '1.21.5',
    { ...program('core/terrain', 'core/mine'), 'minecraft/shaders/core/mine.fsh': shader(main()) },
    ['warning retired-shader'],
  ],
])('programs and effects in %s: %j', async (mc, files, expected) => {
  expect(verdicts(await lintAssets(mc, files))).toEqual(expected);
});

test('the report says what is not checked in a shader', async () => {
  const result = await lintResult({ [`assets/${TEXT}`]: shader(main()) }, { mc: '1.21.4' });
  expect(JSON.stringify(result)).toContain('not for types or linking');
});

test('macros that expand without end are refused', async () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}`);
  const [found] = await lintAssets('1.21.4', { [TEXT]: shader(...doubling, 'M40') });
  expect(found).toMatchObject({ rule: 'unreadable-file', message: expect.stringContaining('1,000,000') });
});

test("one pack's fog.glsl is not held against the shaders of another", async () => {
  const metadata = { pack: { description: '', pack_format: 46 } };
  const files = {
    'a/pack.mcmeta': metadata,
    'b/pack.mcmeta': metadata,
    [`a/assets/${TEXT}`]: shader(FOG, main('fog_distance(vec3(0), 0);')),
    'b/assets/minecraft/shaders/include/fog.glsl': 'float unrelated;',
  };
  const { diagnostics } = await lintResult(files, { mc: '1.21.4' });
  expect(diagnostics.map(({ file }) => file)).toEqual(['b/assets/minecraft/shaders/include/fog.glsl']);
});
