import { unlikelyValue } from '../../schemas/unlikely.js';
import { PLAYER } from '../../semantics/commands/executor.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import { type Command, selectorsOf } from '../../syntax/commands/command.js';

/** Markers on a grid do stand whole blocks apart. Players do not, and one dot at an end is a slip for two. */
export function checkDistances({ clauses, text, fault }: Command, context: CommandContext): void {
  if (fault || !text.includes('distance')) return;
  for (const { args } of clauses) {
    for (const { options, entityType } of args.flatMap(selectorsOf)) {
      for (const { key, value, start, end } of options) {
        if (key !== 'distance' || !value.min || value.min !== value.max) continue;
        const written = text.slice(start, end);
        const lacksDot = written.startsWith('.') || written.endsWith('.');
        if (written.includes('..') || !(lacksDot || entityType === PLAYER)) continue;
        const readings = written.startsWith('.') ? `.${written} or ..0${written}` : `..${value.min} or ${value.min}..`;
        context.report({
          rule: unlikelyValue,
          message: `distance=${written} asks for exactly that distance`,
          effect: 'the selector all but never matches',
          help: `write a range, such as ${readings}`,
          at: { start, end },
        });
      }
    }
  }
}
