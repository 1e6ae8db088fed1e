import { NBT_SUFFIXES, NbtNumber, UNKNOWN } from '../../core/value.js';
import { isInRange } from '../snbt/numbers.js';
import type { Entry, Layout, Node, Spelling, Syntax } from './node.js';

/** How to lay out what is new. */
export interface Style {
  /** Whether a new map takes a line for each member. */
  readonly isSpread: boolean;
  readonly unit: string;
  readonly lineEnd: string;
  readonly colon: string;
  /** After a comma within a line. */
  readonly gap: string;
}

export const COMPACT: Style = { isSpread: false, unit: '  ', lineEnd: '\n', colon: ':', gap: '' };

const BARE_KEY = /^[\w.+-]+$/;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' };

/** The style in which a JSON text is written. */
export function styleOf(json: string): Style {
  const isTight = /"\s*:\S/.test(json) && !/":\s/.test(json);
  return {
    isSpread: json.trim().includes('\n'),
    unit: /\n([ \t]+)\S/.exec(json)?.[1] ?? '  ',
    lineEnd: json.includes('\r\n') ? '\r\n' : '\n',
    colon: isTight ? ':' : ': ',
    gap: isTight ? '' : ' ',
  };
}

export function quoteString(text: string, syntax: Syntax, preferred?: string): string {
  if (syntax === 'json') return JSON.stringify(text);
  const mark = preferred ?? (text.includes('"') && !text.includes("'") ? "'" : '"');
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
  if (syntax === 'old-snbt') return mark + escaped + mark;
  const control = (char: string): string =>
    `\\${CONTROL_ESCAPES[char] ?? `u${char.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  return mark + escaped.replace(/\p{Cc}/gu, control) + mark;
}

/** Whether a string or a key means the same in another syntax, written as it is. */
function carriesOver({ text, syntax: from }: Spelling, to: Syntax, isKey: boolean): boolean {
  if (from === to) return true;
  if (to === 'json') return /^"[^\\\p{Cc}]*"$/u.test(text);
  if (from === 'json') return text[0] === '"' && !(to === 'snbt' ? /\\[/\n]/ : /\\[^\\"]/).test(text);
  return isKey || !/^[\d.+-]/.test(text);
}

function numberText({ type, value, exact }: NbtNumber, syntax: Syntax): string {
  const digits = String(exact ?? value);
  const withPoint = (type === 'float' || type === 'double') && /^-?\d+$/.test(digits) ? `${digits}.0` : digits;
  return syntax === 'json' ? withPoint : withPoint + NBT_SUFFIXES[type];
}

function scalarText({ scalar, spelling }: Node, syntax: Syntax): string {
  if (typeof scalar === 'string') {
    // Of a string that has changed, only the opening quote is kept.
    const isMark = spelling?.text === '"' || spelling?.text === "'";
    if (spelling && !isMark && carriesOver(spelling, syntax, false)) return spelling.text;
    return quoteString(scalar, syntax, isMark && spelling.syntax !== 'json' ? spelling.text : undefined);
  }
  // Only the old parser took a number beyond its type, as infinity.
  if (scalar instanceof NbtNumber && syntax !== 'old-snbt' && !isInRange(scalar)) {
    return (
      (scalar.value < 0 ? '-' : '') +
      (scalar.type === 'float' ? '3.4e38' : '1.7e308') +
      (syntax === 'json' ? '' : NBT_SUFFIXES[scalar.type])
    );
  }
  if (spelling && (scalar === UNKNOWN || (spelling.syntax === 'json') === (syntax === 'json'))) return spelling.text;
  if (spelling && /^(?:true|false)$/i.test(spelling.text)) return spelling.text.toLowerCase();
  if (scalar instanceof NbtNumber) return numberText(scalar, syntax);
  if (typeof scalar !== 'number' || syntax === 'json') return String(scalar);
  if (spelling && /^-?(?:\d{1,9}|\d+\.\d+)$/.test(spelling.text)) return spelling.text;
  const type = (scalar | 0) === scalar ? 'int' : Number.isSafeInteger(scalar) ? 'long' : 'double';
  return numberText(new NbtNumber(type, scalar), syntax);
}

function withoutComments(space: string): string {
  return /[/#]/.test(space) ? (/(?:\r?\n)?[ \t]*$/.exec(space)?.[0] ?? '') : space;
}

class Printer {
  private text = '';
  /** Of the line that is being written. */
  private indent = '';

  constructor(
    private readonly syntax: Syntax,
    private readonly style: Style,
  ) {}

  print(node: Node, asComponents: boolean): string {
    if (asComponents) this.container(node, false, true);
    else this.value(node, this.style.isSpread);
    return this.text;
  }

  private value(node: Node, isSpread: boolean): void {
    if (node.kind === 'scalar') this.text += scalarText(node, this.syntax);
    else this.container(node, isSpread, false);
  }

  /** Writes space that was indented by `from` and is now indented by `to`. */
  private space(space: string, from: string, to: string): void {
    if (!space.includes('\n')) {
      this.text += space;
      return;
    }
    const moved = from === to || this.syntax !== 'json' ? space : space.replaceAll(`\n${from}`, `\n${to}`);
    this.indent = /^[ \t]*/.exec(moved.slice(moved.lastIndexOf('\n') + 1))?.[0] ?? '';
    this.text += moved;
  }

  /** The node's own layout, unless it has none that holds in this syntax. */
  private layoutOf(node: Node): Layout | undefined {
    const { layout } = node;
    if (!layout || (layout.wasEmpty && node.size > 0 && !layout.closing.trim())) return undefined;
    if ((layout.syntax === 'json') === (this.syntax === 'json')) return layout;
    const spaces = [layout.opening, layout.closing, ...node.entries.flatMap((e) => [e.before, e.after])].join('');
    return this.syntax !== 'json' && /^(?: |\\\s*\n\s*)*$/.test(spaces) ? layout : undefined;
  }

  private freshLayout(node: Node, isSpread: boolean): Layout {
    const { syntax, indent } = this;
    const { lineEnd, unit } = this.style;
    const isFlat = !isSpread || !node.size || (node.isList && node.children.every(({ kind }) => kind === 'scalar'));
    if (isFlat) return { syntax, indent, opening: '', closing: '' };
    return { syntax, indent, opening: lineEnd + indent + unit, closing: lineEnd + indent };
  }

  private key({ key, keySpelling }: Entry, isComponent: boolean, isQuoted: boolean): string {
    if (isComponent) return keySpelling?.text.match(/^[^"']+$/)?.[0] ?? key.replace(/^(!?)minecraft:/, '$1');
    if (keySpelling && carriesOver(keySpelling, this.syntax, true)) return keySpelling.text;
    return !isQuoted && BARE_KEY.test(key) ? key : quoteString(key, this.syntax);
  }

  private container(node: Node, isParentSpread: boolean, asComponents: boolean): void {
    const { indent, style, syntax } = this;
    const own = this.layoutOf(node);
    const layout = own ?? this.freshLayout(node, isParentSpread);
    const isSpread = syntax === 'json' && layout.opening.includes('\n');
    const sample = own && node.entries.find(({ before }) => before !== undefined)?.before;
    const gap = withoutComments(sample ?? (layout.opening.includes('\n') ? layout.opening : style.gap));
    const isBraced = node.isMap && !asComponents;
    this.text += isBraced ? '{' : node.arrayType && syntax !== 'json' ? `[${node.arrayType};` : '[';
    for (const [index, entry] of node.entries.entries()) {
      const { before, after } = own ? entry : ({} as Entry);
      const comment = before && /[/#]/.test(before) ? before.trimStart() : '';
      if (index > 0) this.text += ',';
      this.space(index > 0 ? (before ?? gap) : layout.opening + comment, layout.indent, indent);
      if (node.isMap) this.text += this.key(entry, asComponents, syntax === 'json' || own?.syntax === 'json');
      if (entry.colon === '' || (asComponents && entry.key.startsWith('!'))) {
        if (!asComponents && !entry.node.isUnknown) this.text += `${style.colon}{}`;
      } else {
        if (node.isMap) this.space(this.colon(entry, own, asComponents), layout.indent, indent);
        this.value(entry.node, isSpread);
      }
      if (after) this.space(after, layout.indent, indent);
    }
    const isEmptied = !node.size && layout.opening !== '' && !/[/#]/.test(layout.opening + layout.closing);
    const closing = node.size ? layout.closing : layout.opening + layout.closing.replace(/^\s*,/, '');
    if (!isEmptied) this.space(closing, layout.indent, indent);
    this.text += isBraced ? '}' : ']';
  }

  private colon({ colon }: Entry, own: Layout | undefined, isComponent: boolean): string {
    if (own && colon?.includes(isComponent ? '=' : ':')) return colon;
    return isComponent ? '=' : this.style.colon;
  }
}

/** The text of a node. What was parsed in another syntax is respelled only where it has to be. */
export function printTree(node: Node, syntax: Syntax, style = COMPACT): string {
  return new Printer(syntax, style).print(node, false);
}

/** A map as the `[name=value]` of an item. */
export function printComponents(node: Node, syntax: Syntax): string {
  return new Printer(syntax, COMPACT).print(node, true);
}
