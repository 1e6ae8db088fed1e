import { groupBy } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import type { FileFinding, SourceFile } from '../core/finding.js';
import { nearest, suggesting } from '../core/near-miss.js';
import { perFile } from '../core/per-file.js';
import { quote } from '../core/words.js';
import { keptText } from '../load/text.js';
import { invalidSuppression, unusedSuppression } from '../passes/suppressions/index.js';
import { internalError } from '../syntax/file-rules.js';
import { type Directive, NEXT_LINE, parseDirectives, WHOLE_FILE, type Word } from './directives.js';

/** What the run can say of the rule that a comment names. Without a rule, the comment names them all. */
export interface Coverage {
  /** Undefined if there may be rules that are not known. */
  knownRules(): ReadonlySet<string> | undefined;
  wasChecked(file: SourceFile, rule: string | undefined): boolean;
}

const COMMENTED_FILE = /\.(?:mcfunction|json|mcmeta|zs|[jt]s|snbt|json5|ya?ml|toml)$/;

/** One rule of one comment. */
interface Suppression {
  readonly word: Word;
  readonly rule: string | undefined;
  /** Line 0 stands for the whole file. */
  readonly lines: readonly number[];
}

const directivesIn = perFile((file): Directive[] =>
  COMMENTED_FILE.test(file.path) ? parseDirectives(keptText(file)) : [],
);

function linesOf({ name, next }: Directive): number[] {
  if (name.text === WHOLE_FILE) return [0];
  return next ? Array.from({ length: next.last - next.first + 1 }, (_, at) => next.first + at) : [];
}

function readSuppressions(file: SourceFile, coverage: Coverage, faults: FileFinding[]): Suppression[] {
  const invalid = (at: Word, message: string, help: string, meant?: string): [] => {
    faults.push({ rule: invalidSuppression, file, at, message, effect: 'it silences nothing', help, meant });
    return [];
  };
  return directivesIn(file).flatMap((directive): Suppression[] => {
    const { name, rules } = directive;
    if (name.text !== NEXT_LINE && name.text !== WHOLE_FILE)
      return invalid(name, `${quote(name.text)} is not a directive`, `write ${NEXT_LINE} or ${WHOLE_FILE}`);
    const lines = linesOf(directive);
    if (!rules.length) return [{ word: name, rule: undefined, lines }];
    const known = coverage.knownRules();
    return rules.flatMap((word) => {
      if (!known || known.has(word.text)) return { word, rule: word.text, lines };
      const guess = suggesting(nearest(word.text, known));
      const help = guess?.help ?? '`packlint rules` lists them; a reason goes after --';
      return invalid(word, `there is no rule ${quote(word.text)}`, help, guess?.meant);
    });
  });
}

/** Applies the comments of one file to its diagnostics. `faults` are those of the comments themselves. */
export function suppressIn(
  file: SourceFile,
  diagnostics: readonly Diagnostic[],
  coverage: Coverage,
): { silenced: Diagnostic[]; faults: FileFinding[] } {
  const faults: FileFinding[] = [];
  const suppressions = readSuppressions(file, coverage, faults);
  const placed = suppressions.flatMap((suppression) => suppression.lines.map((line) => ({ line, suppression })));
  const byLine = groupBy(placed, ({ line }) => line);
  const used = new Set<Suppression>();
  const use = (line: number, rule: string): boolean => {
    const fitting = [...(byLine.get(line) ?? []), ...(byLine.get(0) ?? [])].filter(
      ({ suppression }) => suppression.rule === rule || (!suppression.rule && rule !== internalError.id),
    );
    for (const { suppression } of fitting) used.add(suppression);
    return fitting.length > 0;
  };
  const silenced: Diagnostic[] = [];
  const failingLines = new Set<number>();
  for (const diagnostic of diagnostics) {
    if (use(diagnostic.line, diagnostic.rule)) silenced.push(diagnostic);
    else if (diagnostic.severity === 'error') failingLines.add(diagnostic.line).add(0);
  }
  const allowsUnused = suppressions.some(({ rule }) => rule === unusedSuppression.id);
  for (const suppression of allowsUnused ? [] : suppressions) {
    const { word, rule, lines } = suppression;
    // Checking stops at an error, so the rule may not have had its turn.
    if (used.has(suppression) || lines.some((line) => failingLines.has(line))) continue;
    if (!coverage.wasChecked(file, rule)) continue;
    const message = `there is no ${rule ?? 'finding'} to silence ${lines[0] === 0 ? 'in this file' : 'on the next line'}`;
    faults.push({ rule: unusedSuppression, file, at: word, message, help: 'remove it' });
  }
  return { silenced, faults };
}
