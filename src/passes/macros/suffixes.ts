import { type FileFinding, severityOf } from '../../core/finding.js';
import { type Compound, NBT_SUFFIXES, type NbtNumberType, setKey } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import type { CommandProblem } from '../../semantics/commands/check.js';
import type { MacroLine } from '../../semantics/commands/visitor.js';
import type { Macro } from '../../semantics/functions/callees.js';
import type { Arguments } from '../../semantics/functions/calls.js';
import { fillLine } from './fill.js';
import { badMacroArgument } from './rules.js';

type Numbers = ReadonlyMap<string, NbtNumberType>;
type Check = (text: string) => readonly CommandProblem[];

/** Only in a list does the type of a number decide whether the game takes it. */
const OPENS_ELEMENT = /[[,]\s*$/;
const CLOSES_ELEMENT = /^\s*[,\]]/;

function bareElementsOf({ segments, variables }: MacroLine, numbers: Numbers): string[] {
  return variables.flatMap(({ name }, index) => {
    const isElement = OPENS_ELEMENT.test(segments[index] ?? '') && CLOSES_ELEMENT.test(segments[index + 1] ?? '');
    return isElement && NBT_SUFFIXES[numbers.get(name) ?? 'int'] ? name : [];
  });
}

function faultOfLine(macro: Macro, line: MacroLine, numbers: Numbers, check: Check): FileFinding | undefined {
  const names = bareElementsOf(line, numbers);
  const [first] = names;
  if (first === undefined) return undefined;
  const typeOf = (name: string): NbtNumberType => numbers.get(name) ?? 'int';
  const problemWith = (spell: (type: NbtNumberType) => string): CommandProblem | undefined => {
    const values: Compound = {};
    for (const name of names) setKey(values, name, spell(typeOf(name)));
    return check(fillLine(line, values).text).find(({ finding }) => severityOf(finding) !== 'info');
  };
  const whole = problemWith(() => '1');
  const isAlways = whole && problemWith((type) => (type === 'float' || type === 'double' ? '.5' : '1'));
  if (!isAlways || problemWith((type) => `1${NBT_SUFFIXES[type]}`)) return undefined;
  return {
    rule: badMacroArgument,
    severity: whole.fails ? undefined : 'warning',
    message: `${macro.resource.id} gets ${listed([...new Set(names)].map(quote), 'and')} without the suffix of its type: ${whole.finding.message}`,
    effect: whole.fails ? 'the call fails, and no line of the function runs' : whole.finding.effect,
    help: `a macro writes only the digits; write $(${first})${NBT_SUFFIXES[typeOf(first)]}`,
    file: macro.resource.file,
    at: line.at,
  };
}

/** A macro line that needs the suffix of a number which the caller has stored, whatever its value. */
export function lostSuffix(macro: Macro, { numbers }: Arguments, check: Check): FileFinding | undefined {
  if (!numbers || macro.isBroken) return undefined;
  for (const line of macro.lines()) {
    const fault = faultOfLine(macro, line, numbers, check);
    if (fault) return fault;
  }
  return undefined;
}
