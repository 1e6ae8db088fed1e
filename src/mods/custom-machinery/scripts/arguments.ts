import {
  checkLooseValue,
  type Finding,
  parseId,
  quote,
  type Schema,
  type StackContext,
  schema,
  vanilla,
  type zenscript,
} from '../../../plugin-api.js';
import { word } from '../codecs.js';
import { structureFault } from '../contradictions.js';
import { WEATHERS } from '../requirements.js';
import { block, comparator, range } from '../values.js';
import type { Parameter, Signature } from './methods.js';
import { invalidBuilderArgument } from './rules.js';

type Literal = zenscript.Literal;

/** What a parameter takes. Only a literal can be told not to fit. */
interface ParameterKind {
  readonly noun: string;
  readonly fits: (literal: Literal) => boolean;
  /** The check of a string, or of each string in a list. */
  readonly content?: Schema;
}

const isBracket =
  (...names: readonly string[]) =>
  (literal: Literal): boolean =>
    literal.type === 'bracket' && names.includes(literal.name);
const isWhole = (literal: Literal): boolean => literal.type === 'number' && literal.isWhole;
const isNumber = (literal: Literal): boolean => literal.type === 'number';
const isList = (literal: Literal): boolean => literal.type === 'list';
/** ZenScript turns much else into a string by itself. */
const isText = (literal: Literal): boolean => literal.type !== 'list' && literal.type !== 'map';

const KINDS: Readonly<Record<string, ParameterKind>> = {
  int: { noun: 'whole number', fits: isWhole },
  amount: { noun: 'amount', fits: isWhole },
  number: { noun: 'number', fits: isNumber },
  fraction: { noun: 'number', fits: isNumber },
  bool: { noun: 'true or false', fits: (literal) => literal.type === 'bool' },
  stack: { noun: '<item>', fits: isBracket('item') },
  ingredient: { noun: '<item> or <tag>', fits: (literal) => isList(literal) || isBracket('item', 'tag')(literal) },
  fluid: { noun: '<fluid>', fits: isBracket('fluid') },
  tag: { noun: '<tag>', fits: isBracket('tag') },
  requirement: { noun: '<requirementtype>', fits: isBracket('requirementtype') },
  list: { noun: 'list', fits: isList },
  pattern: { noun: 'pattern', fits: isList },
  blocks: { noun: 'list of blocks', fits: isList, content: block },
  block: { noun: 'block', fits: isText, content: block },
  string: { noun: 'string', fits: isText },
  command: { noun: 'command', fits: isText, content: vanilla.commandString },
  slot: { noun: 'slot or tank id', fits: (literal) => literal.type === 'string' },
  target: { noun: 'target', fits: isText },
  name: { noun: 'name', fits: isText, content: schema.anyId },
  id: { noun: 'machine id', fits: isText, content: schema.anyId },
  ids: { noun: 'machine id', fits: () => true, content: schema.anyId },
  loot_table: { noun: 'loot table id', fits: isText, content: schema.id('loot_table', { fails: false }) },
  range: { noun: 'range', fits: isText, content: range },
  weather: { noun: 'weather', fits: isText, content: word(...WEATHERS) },
  comparator: { noun: 'comparator', fits: isText, content: comparator },
};

/** For these a bad value throws, where for the others it is logged. */
const THROWING = new Set(['id', 'ids', 'name', 'weather']);

function parameterAt(signature: Signature, index: number): Parameter | undefined {
  return signature[index] ?? (signature.at(-1)?.repeats ? signature.at(-1) : undefined);
}

export function accepts(signature: Signature, args: readonly zenscript.Argument[]): boolean {
  if (signature.some((parameter, index) => index >= args.length && !parameter.isOptional)) return false;
  return args.every(({ literal }, index) => {
    const parameter = parameterAt(signature, index);
    return parameter !== undefined && (!literal || (KINDS[parameter.kind]?.fits(literal) ?? true));
  });
}

export function describeSignature(name: string, signature: Signature): string {
  const parts = signature.map(
    ({ kind, isOptional }) => `${isOptional ? 'optional ' : ''}${KINDS[kind]?.noun ?? 'value'}`,
  );
  return `${name}(${parts.join(', ')})`;
}

/** A call whose arguments fit a signature. */
export class BoundCall {
  constructor(
    readonly call: zenscript.Call,
    private readonly signature: Signature,
  ) {}

  get name(): string {
    return this.call.name.text;
  }

  /** The arguments for parameters of a kind, with the elements of lists. */
  args(...kinds: readonly string[]): zenscript.Argument[] {
    return this.call.args
      .filter((_, index) => kinds.includes(parameterAt(this.signature, index)?.kind ?? ''))
      .flatMap((argument) => (argument.literal?.type === 'list' ? argument.literal.elements : argument));
  }

  /** What is wrong with the values of its literal arguments. */
  faults(context: StackContext): Finding[] {
    const kinds = new Set(this.signature.map(({ kind }) => kind));
    const found = [...kinds].flatMap((kind) => this.args(kind).flatMap((at) => faultsOf(kind, at, context)));
    return kinds.has('pattern') ? [...found, ...patternFaults(this.call.args)] : found;
  }
}

export function textOf(argument: zenscript.Argument | undefined): string | undefined {
  return argument?.literal?.type === 'string' ? argument.literal.value : undefined;
}

export function idOf(argument: zenscript.Argument | undefined): string | undefined {
  return parseId(textOf(argument) ?? '?');
}

function faultsOf(kind: string, at: zenscript.Argument, context: StackContext): Finding[] {
  const { literal } = at;
  if (kind === 'fraction' && literal?.type === 'number' && (literal.value < 0 || literal.value > 1)) {
    const message = `${literal.value} is not a number from 0 to 1`;
    return [
      { rule: invalidBuilderArgument, severity: 'warning', at, message, effect: 'the mod takes the nearer of the two' },
    ];
  }
  const content = KINDS[kind]?.content;
  const text = textOf(at);
  if (!content || text === undefined) return [];
  return checkLooseValue(context, content, text).map(({ rule, message, help, effect, versioned, fails }) => {
    const finding = {
      rule,
      at,
      message: kind === 'weather' ? `${quote(text)} is not valid as a weather` : message,
      help,
      effect,
      versioned,
    };
    if (!fails) return finding;
    const outcome = THROWING.has(kind)
      ? 'the script throws here'
      : 'the mod logs it and adds the recipe without this requirement, so that it runs for free';
    return { ...finding, rule: invalidBuilderArgument, effect: outcome };
  });
}

function elementsIn(argument: zenscript.Argument | undefined): readonly zenscript.Argument[] | undefined {
  return argument?.literal?.type === 'list' ? argument.literal.elements : undefined;
}

function isComplete<T>(values: readonly (T | undefined)[] | undefined): values is readonly T[] {
  return values?.every((value) => value !== undefined) === true;
}

function patternFaults([pattern, keys]: readonly zenscript.Argument[]): Finding[] {
  const layers = elementsIn(pattern)?.map((layer) => {
    const rows = elementsIn(layer)?.map(textOf);
    return isComplete(rows) ? rows : undefined;
  });
  if (!isComplete(layers)) return [];
  const written = keys?.literal?.type === 'map' ? keys.literal.keys.map(textOf) : undefined;
  const message = structureFault(layers, isComplete(written) ? written : layers.flat().join('').split(''));
  return message
    ? [{ rule: invalidBuilderArgument, at: pattern, message, effect: 'the structure cannot be built' }]
    : [];
}
