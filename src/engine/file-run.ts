import { era } from '../core/era.js';
import { UnreadableFile } from '../core/errors.js';
import type { FactType } from '../core/fact.js';
import { type Finding, impactOf } from '../core/finding.js';
import type { Ids } from '../core/ids.js';
import { type Value, valueAt } from '../core/value.js';
import { FATAL, failureOf, impactOfFailure, jsonModeOf, type Kind } from '../game/kinds.js';
import type { Target } from '../game/target.js';
import type { Resource } from '../load/stack.js';
import { checkValue, type Reading, type Schema, toFinding } from '../schemas/vocabulary/index.js';
import type { Fact, FileContext } from '../semantics/pass.js';
import type { Admission } from '../semantics/plugin.js';
import { internalError, unreadableFile } from '../syntax/file-rules.js';
import { readJsonFile } from '../syntax/json/file.js';
import { weighInFile } from './certainty.js';
import type { Toolkit } from './toolkit.js';

interface TypedFact extends Fact<unknown> {
  readonly type: FactType<unknown>;
}

/** All that is kept of a checked file. */
export interface FileResult {
  readonly findings: readonly Finding[];
  readonly facts: readonly TypedFact[];
  readonly rejection: Finding | undefined;
  readonly conditional: boolean;
}

const JSON_EXTENSION = /\.(?:json|mcmeta)$/;
const ADMITTED: Admission = { loads: 'yes' };

export function isJsonKind({ extension }: Kind): boolean {
  return extension === '.json' || JSON_EXTENSION.test(extension);
}

/** A failure of packlint's own, or of a plugin's, as a finding. */
export function describeCrash(error: unknown, pass: string): Finding {
  if (error instanceof UnreadableFile) {
    return {
      rule: unreadableFile,
      message: `the file cannot be read: ${error.message}`,
      effect: 'it was not checked',
      impact: 'file',
    };
  }
  if (process.env.PACKLINT_DEBUG) console.error(error);
  return {
    rule: internalError,
    message: `the ${pass} pass failed here: ${error instanceof Error ? error.message : String(error)}`,
    effect: 'nothing is known of what the game does',
    impact: 'none',
    help: 'this is a bug in packlint or in a plugin; PACKLINT_DEBUG=1 prints the details for a report',
  };
}

export class FileRun implements FileContext {
  readonly findings: Finding[] = [];
  readonly facts: TypedFact[] = [];
  json: Value = null;
  private rejection: Finding | undefined;
  private conditional = false;
  private pass = 'load';

  constructor(
    readonly resource: Resource,
    readonly target: Target,
    readonly ids: Ids,
    readonly extensions: Toolkit,
    private readText?: string,
  ) {}

  get text(): string {
    this.readText ??= this.resource.file.text();
    return this.readText;
  }

  get rejected(): boolean {
    return this.rejection !== undefined;
  }

  emit<T>(type: FactType<T>, value: T): void {
    this.facts.push({ type, value, resource: this.resource });
  }

  /** The game does not refuse the file for it, so an error can only show when the file is used. */
  report(finding: Finding): void {
    const isLate = !finding.impact && !finding.rule.impact && impactOf(finding) === 'file';
    this.findings.push(isLate ? { ...finding, impact: 'run' } : finding);
  }

  reject(finding: Finding): void {
    const { kind } = this.resource;
    const complete = {
      ...finding,
      effect: finding.effect || failureOf(kind, this.target),
      impact: finding.impact ?? impactOfFailure(kind, this.target),
    };
    this.rejection ??= complete;
    this.findings.push(complete);
  }

  run(): FileResult {
    try {
      this.check();
    } catch (error) {
      this.report(describeCrash(error, this.pass));
    }
    const { findings, facts, rejection, conditional } = this;
    return weighInFile({ findings, facts, rejection, conditional }, this);
  }

  private check(): void {
    const { kind, id } = this.resource;
    if (kind.isPassedOver?.(id, this.ids)) return;
    const isJson = isJsonKind(kind);
    if (isJson && !this.parse()) return;
    const admission = isJson ? this.admit() : ADMITTED;
    this.conditional = admission.loads !== 'yes';
    if (admission.loads === 'no') return;
    const certain = this.findings.length;
    const { schemas, files } = this.extensions.checksOf(kind);
    for (const { pass, schema } of schemas) {
      this.pass = pass.name;
      this.checkShape(schema, admission);
    }
    for (const { pass, check } of files) {
      this.pass = pass.name;
      check(this);
    }
    if (admission.loads === 'maybe') {
      this.findings.length = certain;
      this.rejection = undefined;
    }
  }

  private parse(): boolean {
    const read = readJsonFile(this.resource.file, jsonModeOf(this.resource.kind, this.target), this.text);
    if (read.fault) {
      this.reject(read.fault);
      return false;
    }
    this.json = read.value;
    for (const remark of read.remarks) this.report(remark);
    return true;
  }

  private admit(): Admission {
    let merged = ADMITTED;
    for (const plugin of this.extensions.admitters) {
      this.pass = plugin.name;
      const admission = plugin.admit?.(this);
      if (!admission) continue;
      merged = {
        loads: merged.loads === 'no' || admission.loads === 'yes' ? merged.loads : admission.loads,
        ownKeys: [...(merged.ownKeys ?? []), ...(admission.ownKeys ?? [])],
        contentKey: admission.contentKey ?? merged.contentKey,
      };
    }
    return merged;
  }

  private reading(): Reading {
    const { handRead, strictFields } = this.resource.kind;
    if (handRead && this.target.has(handRead)) return 'hand';
    return strictFields ? 'strict-codec' : 'codec';
  }

  /** Only the game's own loaders of data are known. Hand-written readers of loot caught everything. */
  private crashIsFatal(): boolean {
    const { fatal, catchesAll = era.never } = this.resource.kind;
    return fatal !== undefined && this.reading() !== 'hand' && !this.target.has(catchesAll);
  }

  private checkShape(schema: Schema, { ownKeys, contentKey }: Admission): void {
    const path = contentKey === undefined ? [] : [contentKey];
    const content = contentKey === undefined ? this.json : (valueAt(this.json, contentKey) ?? null);
    const { fatal = era.never, isReadLast } = this.resource.kind;
    const fillsRegistries = !isReadLast && this.target.has(fatal);
    const options = { syntax: 'json', reading: this.reading(), fillsRegistries, ownKeys, path } as const;
    for (const issue of checkValue(schema, content, this, options)) {
      const finding = toFinding(issue, { path: issue.path, key: issue.key });
      if (issue.escape === 'crash' && this.crashIsFatal()) this.reject({ ...finding, ...FATAL });
      else if (issue.fails) this.reject(finding);
      else this.report(finding);
    }
  }
}
