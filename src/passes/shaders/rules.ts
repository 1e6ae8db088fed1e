import type { ExampleFiles, Rule } from '../../core/rule.js';

function textShader(...lines: string[]): ExampleFiles {
  return { 'assets/minecraft/shaders/core/rendertype_text.fsh': ['#version 150', ...lines, ''].join('\n') };
}

const FOG = '#moj_import <minecraft:fog.glsl>';
const OUTPUT = 'out vec4 fragColor;';
const MAIN = 'void main() { fragColor = FogColor; }';

export const shaderSyntax: Rule = {
  id: 'shader-syntax',
  severity: 'error',
  impact: 'start',
  summary: 'A shader is not valid GLSL, or imports with the directive of another release.',
  game: 'If a core shader does not compile, the reload fails and the game switches all resource packs off. Files are imported with `#moj_import` from 1.17, and with `#include` from 26.3. It is a warning in the shader of a post effect, and info in one that nothing uses.',
  example: { mc: '1.21.6', bad: textShader(FOG, 'out vec4 fragColor', MAIN), good: textShader(FOG, OUTPUT, MAIN) },
};

export const shaderName: Rule = {
  id: 'shader-name',
  severity: 'warning',
  impact: 'start',
  summary: 'A shader uses a name that nothing declares, or declares one twice.',
  game: "It does not compile. The usual cause is that the game's includes changed: `fog_distance` lost a parameter in 1.20.5, and from 1.21.6 they declare the game's uniforms themselves. A file that replaces one of them has to declare what the game's shaders use.",
  example: {
    mc: '1.21.6',
    bad: textShader(FOG, 'uniform vec4 FogColor;', OUTPUT, MAIN),
    good: textShader(FOG, OUTPUT, MAIN),
  },
};

export const unsetUniform: Rule = {
  id: 'unset-uniform',
  severity: 'warning',
  impact: 'run',
  summary: 'A shader reads a uniform outside any block, which the game no longer sets.',
  game: 'Since 1.21.6 the game fills only uniform blocks and samplers. Any other uniform stays zero.',
  example: {
    mc: '1.21.6',
    bad: textShader('uniform vec4 FogColor;', OUTPUT, MAIN),
    good: textShader(FOG, OUTPUT, MAIN),
  },
};

export const missingShader: Rule = {
  id: 'missing-shader',
  severity: 'warning',
  impact: 'start',
  summary: 'An import, a shader program or a post effect names a shader that does not exist.',
  game: 'The game switches all resource packs off: at once for a core shader, and from 1.21.2 for an import in any shader and when a post effect is first shown. It is a warning because another resource pack may bring the file.',
  example: {
    mc: '1.21.6',
    bad: textShader('#moj_import <minecraft:fogs.glsl>', OUTPUT, MAIN),
    good: textShader(FOG, OUTPUT, MAIN),
  },
};

export const retiredShader: Rule = {
  id: 'retired-shader',
  severity: 'warning',
  summary: 'A shader, program or post effect lies where only an older release looks for it.',
  game: 'The game draws with its own. 1.21.2 merged many core shaders and moved post effects to `post_effect`, and 1.21.5 dropped the JSON programs. Where the pack has the newer file too, or there is none, this is only info.',
  example: {
    mc: '1.21.6',
    bad: { 'assets/minecraft/shaders/core/rendertype_solid.fsh': '#version 150\nvoid main() {}\n' },
    good: { 'assets/minecraft/shaders/core/terrain.fsh': '#version 150\nvoid main() {}\n' },
  },
};
