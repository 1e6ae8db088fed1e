import { quote } from '../../core/words.js';

/** The two readers that Forge and NeoForge have had: night-config 3.6, and the stricter 3.8. */
export type TomlReader = 'old' | 'new';

export interface TomlFault {
  readonly message: string;
  readonly help?: string | undefined;
  readonly offset: number;
}

/** Thrown for what both readers refuse. */
export class TomlRefusal extends Error implements TomlFault {
  constructor(
    message: string,
    readonly offset: number,
    readonly help?: string,
  ) {
    super(message);
  }
}

/** A place in the text. It reads on past what only one reader refuses, and keeps the first such fault of each. */
export class Scanner {
  at = 0;
  readonly faults: Partial<Record<TomlReader, TomlFault>> = {};

  constructor(readonly text: string) {}

  /** Moves past what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0];
    this.at += match?.length ?? 0;
    return match;
  }

  skip(word: string): boolean {
    const isHere = this.text.startsWith(word, this.at);
    if (isHere) this.at += word.length;
    return isHere;
  }

  skipSpaces(): this {
    this.take(/[ \t]*/y);
    return this;
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  objects(reader: TomlReader, message: string, help?: string, offset = this.at): void {
    this.faults[reader] ??= { message, help, offset };
  }

  refuse(message: string, help?: string, offset = this.at): never {
    throw new TomlRefusal(message, offset, help);
  }

  expected(what: string, help?: string): never {
    const next = this.text[this.at];
    const found =
      next === undefined ? 'the end of the file' : /[\r\n]/.test(next) ? 'the end of the line' : quote(next);
    return this.refuse(`expected ${what}, but found ${found}`, help);
  }
}
