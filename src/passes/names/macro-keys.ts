import { nearest } from '../../core/near-miss.js';
import { quote } from '../../core/words.js';
import { missingMacroArgument } from '../../semantics/commands/rules.js';
import { findCallees, useOf } from '../../semantics/functions/callees.js';
import { CALLS, type Source } from '../../semantics/functions/calls.js';
import type { StackContext } from '../../semantics/pass.js';
import { keyOfAnotherPath } from './borrowed-keys.js';
import type { StorageKeys } from './storage-keys.js';

function keysOf({ path }: Source): string[] {
  return path.flatMap((node) => (node.type === 'key' ? node.key : []));
}

/** Calls `with` a place in a storage, where every write to that place is seen and none sets one of the variables. */
export function reportUnwrittenArguments(storages: StorageKeys, context: StackContext): void {
  const callees = context.derive(findCallees);
  for (const { value: calls, resource } of context.facts(CALLS)) {
    if (!resource.pack.linted || context.targetOf(resource.pack) !== context.target) continue;
    for (const call of calls) {
      const { source } = call;
      const [macro] = source?.storage && !call.args?.isClosed ? callees.macrosOf(call) : [];
      const known = macro && source?.storage && storages.writtenAt(source.storage, keysOf(source));
      if (!known) continue;
      const { place, written } = known;
      const lacking = [...macro.variables().keys()].find((name) => !written.has(name));
      if (!lacking) {
        const fault = keyOfAnotherPath(macro, { resource, value: call }, place, context);
        if (fault) context.report({ ...fault, file: resource.file, at: call.at });
        continue;
      }
      // Without a key that was meant for it, the argument may be the input of a library.
      const spare = [...written].filter((key) => !macro.variables().has(key));
      const slip = nearest(lacking, spare);
      context.report({
        rule: missingMacroArgument,
        severity: slip || spare.some((key) => !storages.isEverRead(key)) ? 'warning' : 'info',
        message: `${macro.resource.id} needs the argument ${quote(lacking)}, which nothing here puts in this storage`,
        effect: 'the call fails, and no line of the function runs',
        help: slip ? `did you mean ${lacking} for ${slip}?` : `set ${lacking} there before the call`,
        file: resource.file,
        at: call.at,
        related: [useOf(macro, lacking)],
      });
    }
  }
}
