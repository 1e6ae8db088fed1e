import type { Finding } from '../../core/finding.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { issuesOfReading } from '../../schemas/nbt/along-path.js';
import { anyBlockEntity } from '../../schemas/nbt/block-entities.js';
import { anyEntity } from '../../schemas/nbt/entities/index.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import { missingMacroArgument } from '../../semantics/commands/rules.js';
import type { Macro } from '../../semantics/functions/callees.js';
import { useOf } from '../../semantics/functions/callees.js';
import type { Source } from '../../semantics/functions/calls.js';

/** For a call `with` an entity or a block, whose data can never hold one of the variables. */
export function keyNeverSaved(macro: Macro, source: Source, scope: Scope): Finding | undefined {
  const { kind, path } = source;
  if (kind === 'storage' || path.some((node) => node.type === 'key' && node.key.includes(HOLE))) return undefined;
  const owner = kind === 'entity' ? anyEntity : anyBlockEntity;
  // A fault of the path itself has been reported.
  if (path.length && issuesOfReading(path, owner, scope).length) return undefined;
  for (const key of macro.variables().keys()) {
    const [issue] = issuesOfReading([...path, { type: 'key', key, filter: undefined, start: 0, end: 0 }], owner, scope);
    if (!issue) continue;
    return {
      rule: missingMacroArgument,
      severity: 'warning',
      message: `${macro.resource.id} needs the argument ${quote(key)}, which this data of ${kind === 'entity' ? 'an entity' : 'a block'} never has`,
      effect: 'the call fails, and no line of the function runs',
      help: issue.key ? issue.help : 'the path must lead to a compound',
      related: [useOf(macro, key)],
    };
  }
  return undefined;
}
