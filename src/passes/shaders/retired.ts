import type { SourceFile } from '../../core/finding.js';
import { isVanilla, parseId, pathOf } from '../../core/id.js';
import { perFile } from '../../core/per-file.js';
import { stringOf, type Value, valueAt } from '../../core/value.js';
import { SHADER_PROGRAMS, SHADERS_HAVE_IDS } from '../../game/behaviour/assets.js';
import { hasShader, removalOf } from '../../game/shaders.js';
import type { Resource } from '../../load/stack.js';
import { jsonOf } from '../../semantics/json-of.js';
import type { StackContext } from '../../semantics/pass.js';
import { FRAGMENT, PROGRAMS, type Use, VERTEX, winnersOf } from './files.js';
import { retiredShader } from './rules.js';

const NEVER_READ = 'the game never uses this file';
const JSON_OF_GAME = /^assets\/minecraft\/shaders\/((?:core|post)\/.+)\.json$/;

const contentOf = perFile((file): Value | undefined => jsonOf({ file }));

function report(
  context: StackContext,
  file: SourceFile,
  message: string,
  help: string | undefined,
  isLoss: boolean,
): void {
  context.report({
    rule: retiredShader,
    file,
    message,
    help,
    effect: NEVER_READ,
    severity: isLoss ? undefined : 'info',
  });
}

function checkJson(context: StackContext, file: SourceFile, path: string, uses: ReadonlyMap<Resource, Use>): void {
  const { stack, target } = context;
  const content = contentOf(file);
  if (path.startsWith('post/') && valueAt(content, 'passes')) {
    const name = path.slice('post/'.length);
    const help = `since 1.21.2 it is post_effect/${name}.json, in another form`;
    report(
      context,
      file,
      'post effects are no longer read from shaders/post',
      help,
      !stack.winner('assets/post_effect', `minecraft:${name}`),
    );
  } else if (!target.has(SHADER_PROGRAMS) && hasShader(`${path}.json`, target) !== undefined) {
    const isLost = ([kind, key]: readonly [string, string]): boolean => {
      const shader = stack.winner(kind, parseId(stringOf(valueAt(content, key)) ?? '') ?? '');
      return shader !== undefined && uses.get(shader) === 'idle';
    };
    const isLoss =
      path.startsWith('core/') &&
      (
        [
          [VERTEX, 'vertex'],
          [FRAGMENT, 'fragment'],
        ] as const
      ).some(isLost);
    const help = "they were removed in 1.21.5; a shader has to have the name of the game's that it replaces";
    report(context, file, 'shader programs are no longer read', help, isLoss);
  }
}

/** Finds the files that replace a shader, a program or a post effect of an older release. */
export function checkRetired(context: StackContext, uses: ReadonlyMap<Resource, Use>): void {
  const { stack, target } = context;
  for (const [{ id, kind, file }, use] of uses) {
    const removal = use === 'idle' && isVanilla(id) ? removalOf(pathOf(id) + kind.extension, target) : undefined;
    if (!removal || kind.name === PROGRAMS) continue;
    const { release, heir } = removal;
    // A program of the pack's own has the say, and its faults are reported there.
    const isLoss = heir !== undefined && !stack.winner(kind.name, `minecraft:${heir}`) && !stack.winner(PROGRAMS, id);
    const help = heir && `${heir}${kind.extension} does its work`;
    report(context, file, `the game's shader ${pathOf(id)}${kind.extension} was removed in ${release}`, help, isLoss);
  }
  if (!target.has(SHADERS_HAVE_IDS)) return;
  for (const { id, file, pack } of winnersOf(context, PROGRAMS))
    if (pack.linted && isVanilla(id)) checkJson(context, file, pathOf(id), uses);
  for (const { innerPath, file } of stack.strays) {
    const path = JSON_OF_GAME.exec(innerPath)?.[1];
    if (path) checkJson(context, file, path, uses);
  }
}
