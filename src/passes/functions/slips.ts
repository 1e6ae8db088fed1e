import { quote } from '../../core/words.js';
import { isCommandName, parseCommand } from '../../game/commands/parse.js';
import type { Target } from '../../game/target.js';
import type { Command } from '../../syntax/commands/command.js';
import { LINE_CONTINUATION, MACROS } from '../../syntax/eras.js';
import { explainOddCharacter } from '../../syntax/odd-characters.js';
import { describeEra, type Fault } from '../../syntax/reader.js';

/** Finds the cause of which the parser's fault is only a symptom. */
type Slip = (command: Command, fault: Fault, target: Target) => Fault | undefined;

const NUMBER_COMPARISON = /^([<>]=?|=) (-?\d+)(?=$| (?:run|if|unless|as|at|store) )/;
const OPEN_VARIABLE = /\$\(\w*\)/;

/** The edit as a fault, if it gets the parser further. It is a fix if it makes the whole command parse. */
function ifItFixes(
  { text }: Command,
  fault: Fault,
  target: Target,
  edit: Fault & { replacement: string },
): Fault | undefined {
  const { start, end, replacement } = edit;
  const left = parseCommand(text.slice(0, start) + replacement + text.slice(end), target).fault;
  if (!left) return edit;
  const isFurther = left.start + (end - start) - replacement.length > Math.max(fault.start, end);
  return isFurther ? { ...edit, replacement: undefined } : undefined;
}

const slash: Slip = ({ text }, { kind, start }) => {
  if (kind !== 'unknown-command' || text[start] !== '/') return undefined;
  if (text.startsWith('//')) {
    return {
      kind: 'syntax',
      start,
      end: 2,
      message: 'a comment cannot start with //',
      help: 'start it with #',
      replacement: '#',
    };
  }
  const message = 'a command cannot start with a slash here';
  return { kind: 'syntax', start, end: start + 1, message, help: 'remove the slash', replacement: '' };
};

const tooNewLineForm: Slip = ({ text }, _fault, target) => {
  if (text.startsWith('$') && !target.has(MACROS)) {
    return { kind: 'syntax', start: 0, end: 1, message: `a macro line ${describeEra(MACROS, target)}`, era: MACROS };
  }
  if (!text.endsWith('\\') || target.has(LINE_CONTINUATION)) return undefined;
  const message = `continuing a line with \\ ${describeEra(LINE_CONTINUATION, target)}`;
  const at = { start: text.length - 1, end: text.length };
  return { kind: 'syntax', ...at, message, help: 'write the command on one line', era: LINE_CONTINUATION };
};

const oddCharacter: Slip = ({ text }, fault) => {
  const from = text.lastIndexOf(' ', fault.start) + 1;
  const start = /["']/.test(text.slice(from, fault.start)) ? fault.start : from;
  const word = /^[^ "']*/.exec(text.slice(start, Math.max(fault.end, fault.start + 1)))?.[0] ?? '';
  const tab = word.indexOf('\t');
  const odd =
    tab < 0
      ? explainOddCharacter(word)
      : { offset: tab, message: 'a tab does not separate arguments', help: 'type a space in its place' };
  if (!odd) return undefined;
  const at = start + odd.offset;
  const replacement = /[^\S\ufeff]/.test(text.charAt(at)) && at > 0 && at < text.length - 1 ? ' ' : undefined;
  return { kind: 'syntax', start: at, end: at + 1, message: odd.message, help: odd.help, replacement };
};

const forgottenMacroMarker: Slip = ({ text }, fault, target) => {
  const variable = OPEN_VARIABLE.exec(text);
  if (!variable || variable.index > fault.end || !target.has(MACROS)) return undefined;
  const message = `${quote(variable[0])} is plain text here, as the line does not start with $`;
  const end = variable.index + variable[0].length;
  return { kind: 'syntax', start: variable.index, end, message, help: 'start the line with $ to make it a macro line' };
};

const doubleSpace: Slip = (command, fault, target) => {
  const { text } = command;
  let start = text.lastIndexOf('  ', fault.start);
  if (start < 0) return undefined;
  let end = start + 2;
  while (text[start - 1] === ' ') start--;
  while (text[end] === ' ') end++;
  const wording = { message: 'there is more than one space between two arguments', help: 'leave exactly one' };
  return ifItFixes(command, fault, target, { kind: 'syntax', start, end, ...wording, replacement: ' ' });
};

const trailingComment: Slip = ({ text }, fault, target) => {
  const start = text.indexOf(' #', Math.max(0, fault.start - 1));
  const isAtFault = start >= 0 && text.slice(fault.start, start + 1).trim() === '';
  if (!isAtFault || parseCommand(text.slice(0, start).trimEnd(), target).fault) return undefined;
  const message = 'a comment cannot follow a command';
  return { kind: 'syntax', start: start + 1, end: text.length, message, help: 'put it on a line of its own' };
};

const spaceBeforeBracket: Slip = (command, fault, target) => {
  const { start } = fault;
  if (!/^\S [[{]$/.test(command.text.slice(Math.max(0, start - 2), start + 1))) return undefined;
  const wording = { message: `there is a space before ${command.text[start]}`, help: 'remove the space' };
  return ifItFixes(command, fault, target, {
    kind: 'syntax',
    start: start - 1,
    end: start,
    ...wording,
    replacement: '',
  });
};

function rangeFor(operator: string, bound: number): string {
  if (operator === '=') return String(bound);
  if (operator.startsWith('<')) return `..${operator === '<' ? bound - 1 : bound}`;
  return `${operator === '>' ? bound + 1 : bound}..`;
}

/** `if score @s a > 5` takes 5 for a score holder, and `==` and `!=` are no operators. */
const scoreComparison: Slip = ({ text, clauses }, fault) => {
  for (const { words, args } of clauses.slice(-2)) {
    const start = (args[1]?.end ?? text.length) + 1;
    if (!/^execute \w+ score/.test(words)) continue;
    const [written, operator = '', bound] = NUMBER_COMPARISON.exec(text.slice(start)) ?? [];
    if (written) {
      const message = `${operator} compares two scores, and not a score with a number`;
      return {
        kind: 'syntax',
        start,
        end: start + written.length,
        message,
        help: `write \`matches ${rangeFor(operator, Number(bound))}\``,
      };
    }
    if (fault.start !== start) continue;
    if (text.startsWith('== ', start)) return { ...fault, help: 'write `=`' };
    if (text.startsWith('!= ', start)) return { ...fault, help: 'swap `if` and `unless`, and write `=`' };
  }
  return undefined;
};

const missingRun: Slip = (command, fault, target) => {
  const { start, end } = fault;
  const word = command.text.slice(start, end);
  if (command.clauses.at(-1)?.words !== 'execute' || !isCommandName(word)) return undefined;
  const wording = { message: `"run" is missing before ${quote(word)}`, help: `write "run ${word}"` };
  return ifItFixes(command, fault, target, { kind: 'syntax', start, end, ...wording, replacement: `run ${word}` });
};

/** A subcommand or the id of a function stands where a command should. */
const missingCommandName: Slip = (command, fault, target) => {
  if (fault.kind !== 'unknown-command' || fault.era) return undefined;
  const { start, end } = fault;
  const word = command.text.slice(start, end);
  const replacement = `${word.includes(':') ? 'function' : 'execute'} ${word}`;
  if (parseCommand(replacement + command.text.slice(end), target).fault) return undefined;
  return { ...fault, help: `write ${quote(replacement)}`, isExtensible: word.includes(':') };
};

const BEDROCK_OPTION = /^(?:hasitem|haspermission|has_property|family)\s*=/;

const bedrockOption: Slip = ({ text }, fault) =>
  fault.kind === 'selector' && BEDROCK_OPTION.test(text.slice(fault.start))
    ? { ...fault, help: 'only Bedrock Edition has it; test with a predicate, nbt= or a type tag' }
    : undefined;

const SLIPS: readonly Slip[] = [
  slash,
  tooNewLineForm,
  oddCharacter,
  forgottenMacroMarker,
  doubleSpace,
  trailingComment,
  spaceBeforeBracket,
  scoreComparison,
  missingRun,
  missingCommandName,
  bedrockOption,
];

/** The common slip that lies behind a fault, if there is one. */
export function findSlip(command: Command, fault: Fault, target: Target): Fault | undefined {
  for (const slip of SLIPS) {
    const cause = slip(command, fault, target);
    if (cause) return cause;
  }
  return undefined;
}
