import type { Span } from '../../core/finding.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import type { Fault } from '../reader.js';
import { pieceAt } from './lines.js';

/** The span is that of `$(name)` in the line. */
export interface TemplateVariable extends Span {
  readonly name: string;
  /** Where its hole lies in the template's text. */
  readonly offset: number;
}

/** A macro line, after its `$`: a segment, a variable, a segment and so on. */
export interface Template {
  readonly segments: readonly string[];
  readonly variables: readonly TemplateVariable[];
  /** With a hole for each variable. */
  readonly text: string;
}

const VARIABLE_NAME = /^[\p{L}\p{Nd}_]*$/u;
const SURROGATE = /[\ud800-\udfff]/;
const ASCII_NAME = /^\w*$/;

/** Java tests each UTF-16 unit, so a letter beyond the basic plane is refused. */
function isVariableName(name: string): boolean {
  return ASCII_NAME.test(name) || (VARIABLE_NAME.test(name) && !SURROGATE.test(name));
}

function withoutVariable(line: string): Fault {
  const common = { kind: 'syntax', start: 0, end: 1, message: 'this macro line has no variable' } as const;
  const braces = /\$\{(\w+)\}/.exec(line);
  if (braces) {
    const at = { start: braces.index, end: braces.index + braces[0].length };
    return { ...common, ...at, message: `${quote(braces[0])} is not a variable`, help: `write $(${braces[1]})` };
  }
  if (line.startsWith('$(')) return { ...common, help: 'the first $ only marks the line, so start it with $$(' };
  return { ...common, help: 'remove the $, or use a variable such as $(name)' };
}

/** Reads a line that starts with `$`, as `StringTemplate` does. */
export function parseTemplate(line: string): Template | Fault {
  const segments: string[] = [];
  const variables: TemplateVariable[] = [];
  let from = 1;
  let text = '';
  for (let start = line.indexOf('$(', from); start >= 0; start = line.indexOf('$(', from)) {
    const end = line.indexOf(')', start) + 1;
    if (end === 0) {
      return {
        kind: 'syntax',
        start,
        end: line.length,
        message: 'this variable is never closed',
        help: 'end its name with )',
      };
    }
    const name = line.slice(start + 2, end - 1);
    if (!isVariableName(name)) {
      const help = 'a name is letters, digits and _, and stands for a top-level key of the arguments';
      return { kind: 'syntax', start, end, message: `${quote(name)} is not the name of a variable`, help };
    }
    const segment = line.slice(from, start);
    segments.push(segment);
    variables.push({ name, offset: text.length + segment.length, start, end });
    text += segment + HOLE;
    from = end;
  }
  if (!variables.length) return withoutVariable(line);
  const last = line.slice(from);
  segments.push(last);
  return { segments, variables, text: text + last };
}

function offsetInLine({ variables }: Template, offset: number): number {
  const before = pieceAt(variables, offset - 1);
  return before.offset < offset ? before.end + offset - before.offset - 1 : offset + 1;
}

/** Where a span of a template's text lies in its line. */
export function spanInLine(template: Template, { start, end }: Span): Span {
  return { start: offsetInLine(template, start), end: offsetInLine(template, end) };
}
