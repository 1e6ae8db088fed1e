import type { Outcome } from '../../core/finding.js';
import type { Severity } from '../../core/rule.js';
import { SHADERS_HAVE_IDS } from '../../game/behaviour/assets.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';

export const VERTEX = 'assets/vertex_shaders';
export const FRAGMENT = 'assets/fragment_shaders';
export const INCLUDES = 'assets/shader_includes';
export const PROGRAMS = 'assets/shader_programs';

/** By the ending of a file. */
export const SHADER_KINDS: Readonly<Record<string, string>> = {
  '.vsh': VERTEX,
  '.fsh': FRAGMENT,
  '.glsl': INCLUDES,
  '.json': PROGRAMS,
};

/** `core` is compiled on every reload, `named` when its effect is shown or a mod asks, and `idle` perhaps never. */
export type Use = 'core' | 'named' | 'idle';

export const RELOAD_FAILS: Outcome = {
  effect: 'the reload fails, and the game switches all resource packs off',
  impact: 'start',
};

export function winnersOf({ stack }: StackContext, ...kinds: readonly string[]): Resource[] {
  return kinds.flatMap((kind) => Array.from(stack.ofKind(kind).values(), (files) => files.at(-1) as Resource));
}

/** What comes of a shader that cannot be compiled. Mods rewrite shaders, so among them nothing is an error. */
export function failureOf(use: Use, { target }: StackContext): Outcome & { readonly severity: Severity | undefined } {
  if (use === 'core') return { ...RELOAD_FAILS, severity: target.environment.modded ? 'warning' : undefined };
  if (use === 'idle')
    return { effect: 'nothing here uses this shader; if anything does, it fails', impact: 'none', severity: 'info' };
  const effect = target.has(SHADERS_HAVE_IDS)
    ? 'when the effect is first shown, the game switches all resource packs off'
    : 'the game cannot load what uses this shader';
  return { effect, impact: 'run', severity: 'warning' };
}
