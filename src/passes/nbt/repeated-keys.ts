import type { CommandContext } from '../../semantics/commands/visitor.js';
import { type Argument, dataIn } from '../../syntax/commands/command.js';
import { describeRepeatedKey } from '../../syntax/file-rules.js';

export function reportRepeatedKeys(argument: Argument, context: CommandContext): void {
  for (const data of dataIn(argument)) {
    for (const key of data?.repeatedKeys ?? [])
      context.report({ ...describeRepeatedKey(key), fix: undefined, at: { start: key.start, end: key.end } });
  }
}
