import type { FactType } from '../../core/fact.js';
import type { Finding, Fix, Span } from '../../core/finding.js';
import { isVanilla } from '../../core/id.js';
import type { Ids } from '../../core/ids.js';
import { HOLE } from '../../core/value.js';

import type { Target } from '../../game/target.js';
import type { Extensions } from '../../schemas/vocabulary/walk.js';
import type { CommandFinding, LineContext, MacroLine } from '../../semantics/commands/visitor.js';
import type { FileContext } from '../../semantics/pass.js';
import { type Line, spanInFile } from '../../syntax/commands/lines.js';
import { spanInLine, type Template } from '../../syntax/commands/template.js';
import { touchesHole } from '../../syntax/reader.js';
import { ABOUT_DATA } from './about-data.js';
import { toMacroLine } from './macro-lines.js';
import { newerData } from './outdated/migrated.js';

/** A file that is not a function at all, or a generated one with a fault in every line, is told so once. */
const MOST_FINDINGS = 200;
/** Findings that let a function load are counted further, as a line that drops it may yet come. */
const MOST_COUNTED = 10_000;
const NO_LINE: Line = { text: '', start: 0, end: 0, pieces: undefined, isCutOff: false };

/** The context of each line of one function in turn. It carries findings from the command's text to the file. */
export class LineRun implements LineContext {
  readonly target: Target;
  readonly ids: Ids;
  readonly extensions: Extensions;
  readonly staysOpen: boolean;

  isBroken = false;
  private line = NO_LINE;
  private template: Template | undefined = undefined;
  private missing: Set<string> | undefined = undefined;
  private tried: { readonly line: Line; readonly clause: Span; readonly fix: Fix | undefined } | undefined = undefined;
  private findings = 0;
  private refusals = 0;
  private firstLeftOut: Finding | undefined = undefined;

  constructor(private readonly file: FileContext) {
    this.target = file.target;
    this.ids = file.ids;
    this.extensions = file.extensions;
    this.staysOpen = file.resource.file.kept !== undefined;
  }

  begin(line: Line, template?: Template): void {
    this.line = line;
    this.template = template;

    this.isBroken = false;
  }

  /** So many lines are at fault that the rest would tell nothing new. */
  get isHopeless(): boolean {
    return this.refusals > MOST_FINDINGS + 1 || this.findings > MOST_COUNTED;
  }

  get isMacro(): boolean {
    return this.template !== undefined;
  }

  get macro(): MacroLine | undefined {
    return this.template && toMacroLine(this.line, this.template);
  }

  emit<T>(type: FactType<T>, value: T): void {
    this.file.emit(type, value);
  }

  place(span: Span): Span {
    return spanInFile(this.line, this.template ? spanInLine(this.template, span) : span);
  }

  report(finding: CommandFinding): void {
    if (finding.missing) {
      const name = `${finding.rule.id} ${finding.missing.registry} ${finding.missing.id}`;
      this.missing ??= new Set();
      if (this.missing.has(name) && !finding.fix) return;
      this.missing.add(name);
    }
    this.deliver(finding, false);
  }

  reject(finding: CommandFinding): void {
    const text = this.template?.text;
    if (text === undefined || finding.at.end < text.indexOf(HOLE)) {
      this.isBroken = true;
      this.refusals++;
      if (text === undefined) this.deliver(finding, true);
      else
        this.deliver(
          { ...finding, effect: 'the function loads, but every call of it fails and runs nothing', impact: 'run' },
          false,
        );
    } else if (!touchesHole(text, finding.at)) this.doubt(finding);
  }

  /** Reports a fault of a macro line that an odd enough value could still fix. */
  doubt(finding: CommandFinding): void {
    const effect = 'unless a variable changes how the line is read, every call of the function fails';
    this.deliver({ ...finding, severity: 'warning', effect, impact: 'run' }, false);
  }

  /** Old data is fixed as a whole, so all findings in one clause have the same fix. */
  private migrationFor({ rule, at, missing, meant }: CommandFinding): Fix | undefined {
    const { line, template, tried } = this;
    if (template || line.pieces || this.findings > MOST_FINDINGS || !ABOUT_DATA.has(rule)) return undefined;
    if (meant || (missing && !isVanilla(missing.id))) return undefined;
    if (tried?.line !== line || at.start < tried.clause.start || at.end > tried.clause.end) {
      const { clause, change } = newerData(line.text, at, this);
      this.tried = { line, clause, fix: change && { edits: [{ at: this.place(change), text: change.text }] } };
    }
    return this.tried?.fix;
  }

  private deliver(finding: CommandFinding, rejects: boolean): void {
    const at = this.place(finding.at);
    // A replacement would lose the variables and the line breaks that the span holds in the file.
    const isVerbatim = at.end - at.start === finding.at.end - finding.at.start;
    const placed = { ...finding, at, fix: this.migrationFor(finding) ?? (isVerbatim ? finding.fix : undefined) };
    if (rejects && !this.file.rejected) this.file.reject(placed);
    else if (++this.findings > MOST_FINDINGS) this.firstLeftOut ??= placed;
    else if (rejects) this.file.reject(placed);
    else this.file.report(placed);
  }

  /** Owns up to the findings that were left out. */
  end(): void {
    if (!this.firstLeftOut) return;
    const unread = this.isHopeless ? ', and checking stopped before its end' : '';
    const message = `${this.firstLeftOut.message} (further findings in this file are left out${unread})`;
    this.file.report({ ...this.firstLeftOut, message });
  }
}
