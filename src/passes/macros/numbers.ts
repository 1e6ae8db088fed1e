import { parseCommand } from '../../game/commands/parse.js';
import { commandSyntax } from '../../semantics/commands/rules.js';
import type { LineContext, MacroLine } from '../../semantics/commands/visitor.js';

const VALUE_STARTS = /[[,:]\s*$/;
const NUMBER_ENDS = /^[bsfdL]\s*[,\]}]/;
const HAS_COORDINATES = /\b(?:tp|teleport|setblock|fill|summon|positioned|particle) /;

/** A variable may be several arguments, but not once the function has used it as the digits of an NBT number. */
export class NumberVariables {
  private readonly names = new Set<string>();

  check(text: string, line: LineContext): void {
    const isTelling = /\uffff[bsfdL]/.test(text);
    const macro = isTelling || (this.names.size && HAS_COORDINATES.test(text)) ? line.macro : undefined;
    if (!macro) return;
    macro.variables.forEach(({ name }, index) => {
      const [before = '', after = ''] = macro.segments.slice(index, index + 2);
      if (VALUE_STARTS.test(before) && NUMBER_ENDS.test(after)) this.names.add(name);
    });
    if (!isTelling && macro.variables.every(({ name }) => this.names.has(name))) reportShortLine(macro, text, line);
  }
}

function reportShortLine({ segments }: MacroLine, text: string, line: LineContext): void {
  const filled = segments.join('1');
  const { fault } = parseCommand(filled, line.target);
  if (fault?.end !== filled.length || (fault.kind !== 'incomplete' && fault.kind !== 'syntax')) return;
  line.report({
    rule: commandSyntax,
    severity: 'warning',
    message: `with a number for each variable, ${fault.message}`,
    effect: 'every such call of the function fails',
    help: fault.help,
    at: { start: 0, end: text.length },
  });
}
