import { HOLE, type Mention, parseId, type StackContext } from '../../plugin-api.js';
import { recipeIdOf } from './checks/recipes.js';
import { siteOf } from './checks/reporting.js';
import type { Spot, Text } from './follow/values.js';
import { scriptsOf } from './modpack-scripts.js';

function mention(registry: string, id: string, role: Mention['role'], spot: Spot): Mention {
  const { file, at } = siteOf(spot);
  return { registry, id, role, file, at };
}

/** What a command that a script runs calls and creates. */
function* inCommand(command: Text): Iterable<Mention> {
  const [, hash, called] = /(?:^\/?|\brun |\bschedule )function (#?)(\S+)/.exec(command.text) ?? [];
  const id = called?.includes(HOLE) ? called : called && parseId(called);
  if (id) yield mention(hash ? 'tags/function' : 'function', id, 'quotes', command);
  const [, objective] = /\bscoreboard objectives add (\S+)/.exec(command.text) ?? [];
  if (objective) yield mention('objective', objective, 'defines', command);
  const [, tag] = /\btag \S+ add (\S+)/.exec(command.text) ?? [];
  if (tag) yield mention('tag', tag, 'defines', command);
}

/** What scripts define and use, for the graph of references. */
export function* mentionsInScripts(context: StackContext): Iterable<Mention> {
  for (const { trace } of scriptsOf(context).live) {
    for (const { registry, id, at, isStem } of trace.made) {
      const isGuess = isStem && registry?.startsWith('tags/');
      if (registry && !isGuess && !id.includes(HOLE)) yield mention(registry, id, 'defines', at);
    }
    for (const { id } of trace.recipes)
      if (id?.text.isWhole) yield mention('recipe', recipeIdOf(context, id.name), 'defines', id.text);
    for (const { registry, id, text, isLoose } of trace.uses) if (!isLoose) yield mention(registry, id, 'quotes', text);
    for (const command of trace.commands) yield* inCommand(command);
  }
}
