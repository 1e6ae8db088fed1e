import { LIMITS, tooMany } from '../../core/limits.js';
import { isCompound, type Value } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { hasControl, readScalar, readShortString } from './scalars.js';
import { Scanner, type TomlFault, type TomlReader, TomlRefusal } from './scanner.js';

type Table = Record<string, Value>;

export interface ModToml {
  /** Undefined if it has a fault at which both readers stop. */
  readonly value: Value | undefined;
  /** The first fault for each reader that refuses it. */
  readonly faults: Partial<Record<TomlReader, TomlFault>>;
}

const ONE_LINE = 'keep all between { and } on one line';

function newTable(): Table {
  return Object.create(null);
}

function isTable(value: Value | undefined): value is Table {
  return isCompound(value);
}

function holdsTables(value: Value | undefined): value is Table[] {
  return Array.isArray(value) && isTable(value[0]);
}

class Parser extends Scanner {
  private readonly root = newTable();
  private readonly inline = new Set<Table>();
  /** The tables that hold a value other than further tables, and so cannot be opened again. */
  private readonly filled = new Set<Table>();
  /** The tables that hold a list of tables. */
  private readonly listing = new Set<Table>();

  document(): Value {
    let table = this.root;
    while (!this.skipBlank(true).isAtEnd) {
      if (!this.skip('[')) this.entry(table, 0);
      else if (!this.isAtEnd) table = this.header();
      this.skipSpaces();
      if (!this.isAtEnd && !/[#\r\n]/.test(this.text[this.at] as string)) this.expected('the end of the line');
    }
    return this.root;
  }

  /** Only the comments between entries are kept by the reader, and so looked at. */
  private skipBlank(isKept: boolean): this {
    for (;;) {
      this.take(/[ \t\r\n]*/y);
      const comment = this.take(/#[^\n]*/y);
      if (comment === undefined) return this;
      if (isKept && (hasControl(comment) || /\r(?!$)/.test(comment)))
        this.objects('new', 'a comment holds a control character');
    }
  }

  private key(help?: string): string[] {
    const steps: string[] = [];
    do {
      const mark = this.skipSpaces().take(/["']/y);
      steps.push(mark ? readShortString(this, mark) : (this.take(/[\w-]+/y) ?? this.expected('a key', help)));
    } while (this.skipSpaces().skip('.'));
    if (steps.length > LIMITS.nestingDepth) throw tooMany(LIMITS.nestingDepth, 'levels');
    return steps;
  }

  /** The table that `steps` lead to, made where there is none. A header also enters the last table of a list. */
  private descend(from: Table, steps: readonly string[], isHeader: boolean): Table {
    let table = from;
    for (const step of steps) {
      table[step] ??= newTable();
      const child = table[step];
      const next = isHeader && holdsTables(child) ? child.at(-1) : child;
      if (!isTable(next)) this.refuse(`${quote(step)} already has a value, and so cannot hold further keys`);
      if (isHeader && this.inline.has(next))
        this.objects('new', `${quote(step)} is closed by its }, and takes no more`);
      table = next;
    }
    return table;
  }

  private header(): Table {
    const isList = this.skip('[');
    const steps = this.key();
    if (!this.skip(isList ? ']]' : ']')) this.expected(isList ? ']]' : ']');
    if (this.skipSpaces().isAtEnd) this.refuse('the file ends on the line of a header', 'add a line break');
    const name = steps.at(-1) as string;
    const parent = this.descend(this.root, steps.slice(0, -1), true);
    if (!Object.hasOwn(parent, name)) parent[name] = isList ? [] : newTable();
    const declared = parent[name];
    if (isList && Array.isArray(declared)) {
      const table = newTable();
      declared.push(table);
      this.listing.add(parent);
      return table;
    }
    if (!isList && isTable(declared) && !this.filled.has(declared)) {
      if (this.listing.has(declared))
        this.objects('old', `${steps.join('.')} is declared after a list in it`, 'move this header up');
      return declared;
    }
    return this.refuse(`${steps.join('.')} is declared twice`, 'give each entry of a list a header in double brackets');
  }

  private entry(table: Table, depth: number): void {
    const start = this.skipSpaces().at;
    const steps = this.key(depth ? ONE_LINE : undefined);
    if (depth && steps.length > 1)
      this.objects('old', 'a key with a dot is not read between { and }', undefined, start);
    if (!this.skip('=')) this.expected('=');
    const value = this.value(depth);
    const name = steps.at(-1) as string;
    const holder = this.descend(table, steps.slice(0, -1), false);
    if (Object.hasOwn(holder, name)) this.refuse(`the key ${quote(name)} is given twice`, 'remove one', start);
    holder[name] = value;
    if (!isTable(value) && !holdsTables(value)) this.filled.add(holder);
  }

  private value(depth: number): Value {
    if (depth >= LIMITS.nestingDepth) throw tooMany(LIMITS.nestingDepth, 'levels');
    if (this.skipSpaces().skip('[')) return this.list(depth + 1);
    return this.skip('{') ? this.inlineTable(depth + 1) : readScalar(this);
  }

  private list(depth: number): Value[] {
    const values: Value[] = [];
    while (!this.skipBlank(false).skip(']')) {
      if (this.skip(',')) {
        this.objects('new', 'the list has a comma too many', 'remove it');
        return this.skipBlank(false).skip(']') ? values : this.refuse('the list has a comma too many');
      }
      values.push(this.value(depth));
      if (!this.skipBlank(false).skip(',') && this.text[this.at] !== ']') this.expected('a comma or ]');
    }
    return values;
  }

  private inlineTable(depth: number): Table {
    const table = newTable();
    this.inline.add(table);
    if (this.skipSpaces().skip('}')) return table;
    for (;;) {
      this.entry(table, depth);
      if (this.skipSpaces().skip('}')) return table;
      if (!this.skip(',')) this.expected('a comma or }', ONE_LINE);
      if (!this.skipSpaces().skip('}')) continue;
      this.objects('new', 'a comma comes before the closing }', 'remove it');
      return table;
    }
  }
}

/**
 * Reads TOML as Forge and NeoForge do, which follows no version of the standard: it takes some text that 1.0 forbids,
 * and none of what 1.1 added. Throws `LimitExceeded`.
 */
export function parseModToml(text: string): ModToml {
  if (text.length > LIMITS.configSize) throw tooMany(LIMITS.configSize, 'characters');
  const parser = new Parser(text);
  try {
    const value = parser.document();
    return { value, faults: parser.faults };
  } catch (error) {
    if (!(error instanceof TomlRefusal)) throw error;
    const fault = { message: error.message, help: error.help, offset: error.offset };
    return { value: undefined, faults: { old: fault, new: fault, ...parser.faults } };
  }
}
