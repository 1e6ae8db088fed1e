import { once } from '../../core/collections.js';
import type { Clock } from '../../core/era.js';
import type { SourceFile } from '../../core/finding.js';
import type { MacroLine } from '../../semantics/commands/visitor.js';
import type { MacroFunction } from '../../semantics/functions/macros.js';
import { type Line, LineReader, spanInFile } from '../../syntax/commands/lines.js';
import { parseTemplate, type Template } from '../../syntax/commands/template.js';

export function toMacroLine(line: Line, { segments, variables }: Template): MacroLine {
  return {
    segments,
    variables: variables.map((variable) => ({ name: variable.name, at: spanInFile(line, variable) })),
    at: { start: line.start, end: line.end },
  };
}

function readMacroLines(source: string, clock: Clock): MacroLine[] {
  const reader = new LineReader(source, clock);
  const found: MacroLine[] = [];
  for (let line = reader.next(); line; line = reader.next()) {
    const template = line.text.startsWith('$') ? parseTemplate(line.text) : undefined;
    if (template && 'segments' in template) found.push(toMacroLine(line, template));
  }
  return found;
}

export function toMacroFunction(file: SourceFile, clock: Clock, isBroken: boolean): MacroFunction {
  const lines = (): MacroLine[] => readMacroLines(file.text(), clock);
  // An open analysis would read the file again after every edit of any other.
  return { isBroken, lines: file.kept ? once(lines) : lines };
}
