import vm from 'node:vm';
import { once } from '../core/collections.js';
import { LIMITS } from '../core/limits.js';

/** Syntax of Java's that has no translation here: such a pattern is neither faulted nor applied. */
const JAVA_ONLY = /\\[pPRXhHGv]|&&|\(\?[a-zA-Z-]+[):]|\[[^\]]*[^\\]\[/;
/** Java refuses a brace that opens no repetition count, which JavaScript takes literally. */
const STRAY_BRACE = /\{(?!\d+(?:,\d*)?\})/;
const QUANTIFIER = /[*+?{]/g;
const MOST_QUANTIFIERS = 2;
const MOST_GROUPS = 4;

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function translate(java: string): string {
  return java.replace(/\\Q(.*?)(?:\\E|$)|\\.|\[(?:\\.|[^\]\\])*\]|\(\?>|[*+?}]\+/gs, (token, quoted?: string) => {
    if (quoted !== undefined) return escapePattern(quoted);
    if (token === '\\A') return '^';
    if (token === '\\z' || token === '\\Z') return '$';
    if (token === '(?>') return '(?:';
    return /^[*+?}]\+$/.test(token) ? token.charAt(0) : token;
  });
}

/** The pattern without its escapes and character classes, which cannot cause backtracking. */
function skeletonOf(source: string): string {
  return source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, 'x').replaceAll('(?:', '(');
}

function isQuick(skeleton: string): boolean {
  const quantifiers = skeleton.match(QUANTIFIER)?.length ?? 0;
  return quantifiers <= MOST_QUANTIFIERS && skeleton.split('(').length <= MOST_GROUPS && !/\)[*+{]/.test(skeleton);
}

const sandbox = once(() => vm.createContext({}));

/** Throws when the time is up. Only a script's timeout can interrupt a running match. */
function runWithin(timeout: number, work: () => void): void {
  vm.runInContext('work()', Object.assign(sandbox(), { work }), { timeout });
}

/** The milliseconds that some patterns have left between them. */
export interface TimeBudget {
  left: number;
}

export function timeBudget(): TimeBudget {
  return { left: LIMITS.patternTime };
}

/** A regular expression that a user wrote for Java. One that backtracks for too long is given up. */
export class JavaPattern {
  /** Why Java refuses it. */
  readonly fault: string | undefined;
  private readonly expression: RegExp | undefined;
  private readonly isQuick: boolean;
  private readonly answers = new Map<string, boolean>();
  private spentTheRest = false;

  constructor(
    readonly text: string,
    match: 'anywhere' | 'whole' = 'anywhere',
    private readonly budget = timeBudget(),
  ) {
    const ignoresCase = text.startsWith('(?i)');
    const source = translate(ignoresCase ? text.slice('(?i)'.length) : text);
    const skeleton = skeletonOf(source);
    this.isQuick = isQuick(skeleton);
    if (JAVA_ONLY.test(source)) return;
    if (STRAY_BRACE.test(skeleton)) {
      this.fault = 'a brace opens no repetition count';
      return;
    }
    try {
      const anywhere = new RegExp(source, ignoresCase ? 'i' : '');
      this.expression = match === 'whole' ? new RegExp(`^(?:${source})$`, anywhere.flags) : anywhere;
    } catch (error) {
      this.fault = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    }
  }

  get isUnderstood(): boolean {
    return this.expression !== undefined;
  }

  get isTooSlow(): boolean {
    return this.spentTheRest;
  }

  /** Answers many texts under one timer, as starting a timer costs far more than a match. */
  prepare(texts: () => readonly string[]): void {
    const { expression, answers, budget } = this;
    if (!expression || this.isQuick || budget.left <= 0) return;
    const open = texts().filter((text) => !answers.has(text));
    if (!open.length) return;
    const work = (): void => {
      const start = performance.now();
      for (const text of open) answers.set(text, expression.test(text));
      budget.left -= performance.now() - start;
    };
    try {
      runWithin(Math.ceil(budget.left), work);
    } catch {
      budget.left = 0;
    }
    this.spentTheRest = budget.left <= 0;
  }

  test(text: string): boolean {
    if (this.isQuick) return this.expression?.test(text) === true;
    this.prepare(() => [text]);
    return this.answers.get(text) === true;
  }
}
