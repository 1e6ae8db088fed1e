import { expect, test } from 'vitest';
import { LimitExceeded } from '../../src/core/errors.js';
import { compile } from '../../src/syntax/glsl/compile.js';
import { tokenize } from '../../src/syntax/glsl/tokens.js';
import { seeded } from '../functions/generated.js';

const read = (text) => compile({ pieces: tokenize(text, { path: 'a.fsh' }), resolve: () => undefined });

const VALID = `/* head */ #version 330
#extension GL_ARB_gpu_shader5 : enable
#define SQUARE(x) ((x) * (x))
#define JOIN(a, b) a ## b
#define ALIAS SQUARE
#define WHEN(n) break; \\
  case n:
#if defined(SQUARE) && (__VERSION__ >= 330 || !defined X) && 1 << 2 == 4
precision highp float;
#elif 1
not GLSL at all @
#else
nor this
#endif
layout(std140) uniform Light { vec3 Sun; mat4 Views[2]; };
layout(location = 0) flat in ivec2 cell;
out Data { vec2 uv; } data;
struct Ray { vec3 from, to; };
const float[3] steps = float[](1., .5e-1, 2.0f), more[] = {1, 2,};
invariant gl_Position;
float hit(in Ray ray, out float[2] ends);
float hit(in Ray ray, out float[2] ends) { return ALIAS(SQUARE(ray.to.x)); }
float hit(void) { return steps.length() > 0x1u ? -1.0 : ~1; }
void main() {
  vec4 sample = vec4(Sun, 1), JOIN(ot, her);
  float[2] ends;
  sample.x += hit(Ray(Sun, Sun), ends), other *= 2.;
  for (int i = 0; i < 3; ++i) if (i == 1) continue; else if (i > 1) discard; else { ends[i]--; }
  do {} while (false);
  switch (cell.x) { default: WHEN(1) return; }
}
`;

test('reads the grammar of GLSL', () => {
  expect(read(VALID)).toMatchObject({ faults: [], isWhole: true });
});

test.each([
  ['void f() { int a = 1\n a = 2; }', '";" is missing after "1"'],
  ['void f() { f((1); }', '")" must stand here, not ";"'],
  ['void f() { void g() {} }', 'g is defined inside another function'],
  ['void f() { int a = ; }', 'a value must stand here, not ";"'],
  ['struct A { int a; }\nvoid f() {}', '";" is missing after "}"'],
  ['int a; }', 'a type must stand here, not "}"'],
  ['int a; /* open', 'this comment is never closed'],
  ['int\u00a0a;', 'U+00A0'],
  ['#endif', 'this #endif has no #if'],
  ['#defin A', 'there is no directive #defin'],
  ['flaot a;', 'flaot is not declared'],
  ['int a = b; int b;', 'b is not declared'],
  ['void f(int a) {} void f(int b) {}', 'f(int) is declared twice'],
  ['void f(int a) { f(); }', 'f takes 1 argument, not 0'],
])('%j', (text, message) => {
  expect(read(text).faults.map((fault) => fault.message)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['brackets', `int a = ${'('.repeat(100_000)}`],
  ['blocks', `void f() ${'{'.repeat(100_000)}`],
  ['macro calls', `#define F(x) x\n${'F('.repeat(2000)}${')'.repeat(2000)}`],
  ['tokens', ';'.repeat(1_000_001)],
])('refuses too many %s', (_, text) => {
  expect(() => read(text)).toThrow(LimitExceeded);
});

test('any damage ends in faults that lie in the text', () => {
  const { below: random } = seeded(7);
  const parts = VALID.match(/\w+|\s+|./g);
  let faulty = 0;
  for (let round = 0; round < 1500; round++) {
    const damaged = [...parts];
    for (let edits = 1 + random(4); edits--; )
      damaged.splice(random(damaged.length), random(3), ...(random(2) ? [parts[random(parts.length)]] : []));
    const text = damaged.join('');
    const { faults } = read(text);
    faulty += Math.sign(faults.length);
    expect(faults.filter(({ at }) => !(at.start >= 0 && at.start < at.end && at.end <= text.length))).toEqual([]);
  }
  expect(faulty).toBeGreaterThan(750);
});
