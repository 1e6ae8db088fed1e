import type { CommandContext } from '../../semantics/commands/visitor.js';
import { type Argument, selectorsOf } from '../../syntax/commands/command.js';
import type { Data } from '../../syntax/data.js';
import { describeRepeatedKey } from '../../syntax/file-rules.js';

function dataIn(argument: Argument): readonly (Data | undefined)[] {
  switch (argument.type) {
    case 'data':
      return [argument.value];
    case 'block':
      return [argument.value.nbt];
    case 'item':
      return [argument.value.nbt, ...argument.value.components.map(({ data }) => data)];
    case 'particle':
      return [argument.value.options];
    case 'path':
      return argument.value.map((node) => (node.type === 'index' ? undefined : node.filter));
    default:
      return selectorsOf(argument).flatMap(({ options }) =>
        options.map((option) => (option.key === 'nbt' ? option.value : undefined)),
      );
  }
}

export function reportRepeatedKeys(argument: Argument, context: CommandContext): void {
  for (const data of dataIn(argument)) {
    for (const key of data?.repeatedKeys ?? [])
      context.report({ ...describeRepeatedKey(key), fix: undefined, at: { start: key.start, end: key.end } });
  }
}
