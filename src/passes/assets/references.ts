import { type Id, isVanilla, namespaceOf, pathOf } from '../../core/id.js';
import { didYouMean } from '../../core/near-miss.js';
import { quote } from '../../core/words.js';
import type { Resource } from '../../load/stack.js';
import { ASSET_USE, type AssetUse, fileIdOf } from '../../schemas/assets/parts.js';
import type { StackContext } from '../../semantics/pass.js';
import { soundEventsOf } from '../../semantics/sound-events.js';
import { atlasesOf } from './atlases.js';
import { type Causes, checkExists } from './missing.js';
import { missingAsset } from './rules.js';

function checkSoundEvent(
  context: StackContext,
  causes: Causes,
  { written, at, effect }: AssetUse,
  from: Resource,
): void {
  const events = context.derive(soundEventsOf);
  const status = context.ids.status('sound_event', written);
  if (events.has(written) || status === 'present') return;
  const isJudged = isVanilla(written) ? status === 'absent' : namespaceOf(written) === namespaceOf(from.id);
  if (!isJudged) return;
  const own = `${namespaceOf(from.id)}:${pathOf(written)}`;
  const help = events.has(own)
    ? `write ${own}`
    : (didYouMean(written, events) ?? context.ids.advise('sound_event', written)?.help);
  causes.add(written, from, { rule: missingAsset, message: `there is no sound event ${written}`, at, effect, help });
}

/** A GUI sprite's name starts below `gui/sprites`, a particle's below `particle`, and any other's at the top. */
function spriteOf(use: AssetUse): Id {
  return fileIdOf({ ...use, folder: use.folder?.replace(/^(?:gui\/sprites|particle)\//, '') });
}

/** Judges what blockstates, item definitions, fonts, sounds and the rest name. */
export function checkReferences(context: StackContext, causes: Causes): void {
  for (const { value: use, resource: from } of context.facts(ASSET_USE)) {
    const { registry, written, at, effect, ending } = use;
    if (context.isConditional(from) || written.startsWith('minecraft:builtin/') || written === 'minecraft:missingno')
      continue;
    // The shaders pass knows the game's own.
    if (registry.includes('shader')) continue;
    const atlas = use.atlas && context.derive(atlasesOf).named(use.atlas);
    if (atlas && (atlas.isOpen || atlas.supplies(spriteOf(use)))) continue;
    if (registry === 'assets/sound_events') checkSoundEvent(context, causes, use, from);
    else if (!ending || written.endsWith(ending))
      checkExists(context, causes, { registry, id: fileIdOf(use), from, at, effect });
    else if (context.ids.status(registry, fileIdOf(use)) === 'present') {
      const message = `${quote(written)} lacks its ending`;
      causes.add(written, from, { rule: missingAsset, message, at, effect, help: `write ${written}${ending}` });
    }
  }
}
