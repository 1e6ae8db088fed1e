import type { FileFinding, Finding, SourceFile } from '../core/finding.js';
import { pathOf } from '../core/id.js';
import { valueAt } from '../core/value.js';
import { withArticle } from '../core/words.js';
import { isWithin } from '../load/paths.js';
import { unbuiltSource } from '../load/rules.js';
import type { Pack } from '../load/workspace.js';
import { wrongVersionSyntax } from '../passes/functions/rules.js';
import { ignoredValue, invalidId, invalidValue, unknownId, wrongType } from '../schemas/vocabulary/rules.js';
import { unknownCommand } from '../semantics/commands/rules.js';
import type { FileContext } from '../semantics/pass.js';
import { jsonSyntax } from '../syntax/file-rules.js';
import { isBlank } from './blank-files.js';
import { mayBeDated } from './dated.js';

const VALUE_RULES = [ignoredValue, invalidId, invalidValue, wrongType];
/** Rules that rest on having seen every function. */
const WHOLE_PACK_RULES = ['misnamed-entry-point', 'misspelt-name', 'uncreated-name'];
/** What only a line for mecha, Bolt or a template engine has. */
const DIALECT_LINES = [
  /[:[{(,=]$|^execute$/,
  /\s[.~]{1,2}\/|\{[{%]/,
  /^(?:from|import|def|raw|append|prepend|merge|with)\s|^[\w.]+(?:\s?[-+|]?\s?=|\()/,
  /^(?:as|at|if|unless|store|positioned|rotated|align|anchored|facing|in|on|run)\s/,
];
const JSON_TEMPLATE = /\{\{|\{%|\$\{|^[ \t]*(?:\/\/|\/\*|#)|,\s*[\]}]/m;
/** What a build fills in, at the start of a value or anywhere in it. */
const PLACEHOLDER = /(?:^|["'])\$\w|\$\{|\{\{|%\w+%|@\w+@|__[^\W_]+__/;

/** Whether a pack is the source of a build that runs code. */
export function isGenerating({ role, build }: Pack): boolean {
  return role === 'source' && build?.generates === true;
}

function isInDialect(text: string): boolean {
  const lines = text.replace(/\\[ \t\r]*\n/g, '').split('\n');
  return lines.some((written) => {
    const line = written.trim();
    return line.startsWith('#') ? line.startsWith('#!') : DIALECT_LINES.some((sign) => sign.test(line));
  });
}

/** mecha reads an indented line as the rest of the one above. */
function continuesLine({ rule, at }: Finding, text: string): boolean {
  return (
    rule === unknownCommand &&
    at !== undefined &&
    'start' in at &&
    /[ \t]/.test(text[at.start - 1] ?? '') &&
    !text.slice(text.lastIndexOf('\n', at.start) + 1, at.start).trim()
  );
}

/** A value that the build replaces cannot be judged. */
export function isOfPlaceholder({ rule, at }: Finding, file: FileContext): boolean {
  if (!at || !VALUE_RULES.includes(rule)) return false;
  const written = 'path' in at ? valueAt(file.json, ...at.path) : file.text.slice(at.start, at.end);
  return typeof written === 'string' && PLACEHOLDER.test(written);
}

/** The one finding for a file with errors of which a build has yet to make what the game reads. */
export function asUnbuilt(file: FileContext, errors: readonly Finding[]): Finding | undefined {
  const { pack, kind, file: source } = file.resource;
  if (!isGenerating(pack) || !pack.build) return undefined;
  const { hasOwnLanguage, tool } = pack.build;
  // An id that is a slip away from a real one, or was one in another release, is no variable.
  const mayBeVariable = (error: Finding): boolean =>
    error.rule === unknownId
      ? !error.meant && !mayBeDated(error, source, file.target)
      : error.rule !== wrongVersionSyntax;
  const isTemplate = (): boolean =>
    errors.some(({ rule }) => rule === jsonSyntax) && (hasOwnLanguage || JSON_TEMPLATE.test(file.text));
  const isUnbuilt =
    kind.extension === '.mcfunction'
      ? (hasOwnLanguage && errors.some(mayBeVariable)) ||
        errors.some((error) => continuesLine(error, file.text)) ||
        isInDialect(file.text)
      : isBlank(file, errors) || isTemplate();
  if (!isUnbuilt) return undefined;
  const message = `${tool} has yet to make ${withArticle(kind.noun)} of this file`;
  return { rule: unbuiltSource, message, effect: 'it was not checked', help: 'lint the built pack' };
}

/** What rests on a file that is not built yet, or on the absence of what a build may write, is not known. */
export function withoutGuesswork(findings: readonly FileFinding[], sources: readonly Pack[]): FileFinding[] {
  const unbuilt = new Set<SourceFile>(findings.flatMap(({ rule, file }) => (rule === unbuiltSource ? file : [])));
  return findings.flatMap((finding) => {
    const { rule, file, related = [], missing } = finding;
    if (rule === unbuiltSource) return finding;
    if ([finding, ...related].some((site) => unbuilt.has(site.file))) return [];
    const isRelative = missing !== undefined && /^[.~]{1,2}\//.test(pathOf(missing.id));
    if (!isRelative && !WHOLE_PACK_RULES.includes(rule.id)) return finding;
    if (!sources.some(({ source }) => isWithin(file.path, source.path))) return finding;
    return isRelative ? [] : { ...finding, severity: 'info' };
  });
}
