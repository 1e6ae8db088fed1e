import { type FileFinding, type Finding, impactOf, type SourceFile, severityOf } from '../core/finding.js';
import { isVanilla, namespaceOf, pathOf } from '../core/id.js';
import { isCompound, type Value, valueAt } from '../core/value.js';
import { impactOfFailure, isTagKind } from '../game/kinds.js';
import type { Loader, Target } from '../game/target.js';
import { isWithin, nameOf } from '../load/paths.js';
import { blankedFile, unbuiltSource } from '../load/rules.js';
import type { Pack } from '../load/workspace.js';
import { wrongVersionSyntax } from '../passes/functions/rules.js';
import {
  ignoredValue,
  invalidId,
  invalidValue,
  missingField,
  unknownId,
  wrongType,
} from '../schemas/vocabulary/rules.js';
import type { FileContext } from '../semantics/pass.js';
import { badEncoding, internalError, jsonSyntax, unreadableFile } from '../syntax/file-rules.js';
import { mayBeDated } from './dated.js';
import { releasesInName } from './named-releases.js';

interface Verdict {
  readonly findings: readonly Finding[];
  readonly rejection: Finding | undefined;
}

const VALUE_RULES = [ignoredValue, invalidId, invalidValue, wrongType];
/** Rules that rest on having seen every function. */
const WHOLE_PACK_RULES = ['misnamed-entry-point', 'misspelt-name', 'uncreated-name'];
const UNREAD = [badEncoding, internalError, unreadableFile];
/** A block, a continued line, a relative id, a template or a line of Python. */
const DIALECT =
  /^(?![ \t]*#)(?:.*[:[{(,=][ \t\r]*$|.*[ \t][.~]{1,2}\/|.*\{[{%]|[ \t]*(?:from|import|def|raw|append|prepend|merge|with)\s|[ \t]*[\w.]+[ \t]*[-+|]?=|[ \t]*[\w.]+\()|^[ \t]*#!|^execute[ \t\r]*$|^(?:[^#\n].*[^\\\s])\r?\n[ \t]+[^\s#]|^[ \t]*(?:as|at|if|unless|store|positioned|rotated|align|anchored|facing|in|on)\s/m;
const TEMPLATE = /\{\{|\{%|\$\{|^\s*(?:\/\/|\/\*|#)|,\s*[\]}]/m;
/** What a build fills in, at the start of a value or anywhere in it. */
const PLACEHOLDER = /(?:^|["'])\$\w|\$\{|\{\{|%\w+%|@\w+@|__\w+__/;
/** Notes, load conditions and a bare type are no content. */
const NO_CONTENT = /^(?:_|#|\/\/|\$|comment|(?:replace|type)$|(?:\w+:)?(?:load_)?conditions?$)/;
const FALSE_CONDITIONS: Readonly<Record<Loader, string>> = {
  forge: 'forge:false',
  neoforge: 'neoforge:false',
  fabric: 'fabric:not around fabric:true',
  quilt: 'fabric:not around fabric:true',
};

function isError(finding: Finding): boolean {
  return severityOf(finding) === 'error' && !UNREAD.includes(finding.rule);
}

function hasContent(value: Value): boolean {
  if (Array.isArray(value)) return value.some(hasContent);
  return !isCompound(value) || Object.entries(value).some(([key, inner]) => !NO_CONTENT.test(key) && hasContent(inner));
}

function isBlank({ json, text, resource }: FileContext): boolean {
  if (resource.kind.extension !== '.json') return false;
  if (json === null) return !text.replace(/^\s*(?:\/\/|#).*/gm, '').trim();
  return typeof json === 'object' && !hasContent(json);
}

function isGenerating(pack: Pack | undefined): boolean {
  return pack?.role === 'source' && pack.build?.generates === true;
}

/** A value that the build replaces cannot be judged. */
function withoutPlaceholders<T extends Verdict>(result: T, file: FileContext): T {
  const isPlaceholder = ({ rule, at }: Finding): boolean => {
    if (!at || !VALUE_RULES.includes(rule)) return false;
    const written = 'path' in at ? valueAt(file.json, ...at.path) : file.text.slice(at.start, at.end);
    return typeof written === 'string' && PLACEHOLDER.test(written);
  };
  const findings = result.findings.filter((finding) => !isPlaceholder(finding));
  const rejection = result.rejection && (isPlaceholder(result.rejection) ? findings.find(isError) : result.rejection);
  return { ...result, findings, rejection };
}

/** Packs keep a function for each release, named after it, or find out where they run by which ones load. */
function isOfOtherRelease(error: Finding, { resource: { kind, id, file }, target }: FileContext): boolean {
  const named = kind.name === 'function' ? releasesInName(nameOf(pathOf(id))) : [];
  return (
    named.length > 0 && mayBeDated(error, file, target) && !named.some(({ family }) => family === target.release.family)
  );
}

/** Whether a build has yet to make of a file what the game reads. Only a file with errors is asked. */
function awaitsBuild(file: FileContext, errors: readonly Finding[]): boolean {
  const { pack, kind } = file.resource;
  if (!isGenerating(pack)) return false;
  if (kind.extension !== '.mcfunction')
    return (
      isBlank(file) ||
      (errors.some(({ rule }) => rule === jsonSyntax) && (pack.build?.hasOwnLanguage || TEMPLATE.test(file.text)))
    );
  const mayBeVariable = ({ rule }: Finding): boolean => rule !== unknownId && rule !== wrongVersionSyntax;
  return DIALECT.test(file.text) || (pack.build?.hasOwnLanguage === true && errors.some(mayBeVariable));
}

/** Whether an empty file lies over one of the game's or a mod's, to be rid of it. */
function isBlankedOnPurpose(file: FileContext): boolean {
  const { resource, target } = file;
  const { kind, id, pack } = resource;
  if (kind.side !== 'data' || isTagKind(kind) || impactOfFailure(kind, target) === 'start' || !isBlank(file))
    return false;
  const { modded, allModsKnown, mods } = target.environment;
  const namespace = namespaceOf(id);
  if (isVanilla(id)) return modded || target.data.list(kind.name)?.ids.has(id) !== false;
  const isOwn =
    namespace === 'kubejs' ||
    pack.modIds.includes(namespace) ||
    ['function', 'functions'].some((folder) => pack.source.hasFolder(`data/${namespace}/${folder}`));
  return modded && !isOwn && (mods.has(namespace) || !allModsKnown);
}

function blanked({ resource, target }: FileContext): Finding {
  const { loader } = target.environment;
  const condition = loader ? `give it a load condition that is false (${FALSE_CONDITIONS[loader]}), or ` : '';
  return {
    rule: blankedFile,
    message: `the file is blank, and so takes the ${resource.kind.noun} ${resource.id} away`,
    effect: `the game drops the ${resource.kind.noun}, and as a rule logs an error`,
    help: `to remove it without one, ${condition}hide it with a "filter" in pack.mcmeta`,
  };
}

function perhapsChanged<T extends Finding>(finding: T): T {
  const effect = `unless the newer release takes it, ${finding.effect ?? 'it fails'}`;
  return { ...finding, severity: 'info', impact: 'none', effect, fix: undefined };
}

/** A newer release may take any shape. It will not take broken JSON, a form that is gone, or a file that is not there. */
function outlastsReleases({ rule, missing }: Finding, { resource }: FileContext): boolean {
  if (rule === jsonSyntax) return resource.kind.extension !== '.mcfunction';
  return rule === wrongVersionSyntax || rule === unknownId || (missing !== undefined && !isVanilla(missing.id));
}

/** An error needs the certainty that the game reads this very text, by these rules, and that it is no removal. */
export function weighInFile<T extends Verdict>(found: T, file: FileContext): T {
  const result = found.findings.length && isGenerating(file.resource.pack) ? withoutPlaceholders(found, file) : found;
  const errors = result.findings.length ? result.findings.filter(isError) : result.findings;
  if (!errors.length) return result;
  if (awaitsBuild(file, errors)) {
    const message = `${file.resource.pack.build?.tool} has yet to make a ${file.resource.kind.noun} of this file`;
    const finding = { rule: unbuiltSource, message, effect: 'it was not checked', help: 'lint the built pack' };
    return { ...result, findings: [finding], rejection: undefined };
  }
  if (errors.every((error) => isOfOtherRelease(error, file))) {
    const effect = 'the game drops this function, as its name suggests that it is meant to';
    const asMeant = (finding: Finding): Finding => ({
      ...finding,
      severity: 'info',
      impact: impactOf(finding),
      effect,
      fix: undefined,
    });
    return { ...result, findings: result.findings.map((finding) => (isError(finding) ? asMeant(finding) : finding)) };
  }
  if (isBlankedOnPurpose(file)) return { ...result, findings: [blanked(file)] };
  if (!file.target.environment.beyondKnown) return result;
  const stands = (finding: Finding): boolean => !isError(finding) || outlastsReleases(finding, file);
  // The round bears the name of the newest known release, of which these findings need not hold.
  const findings = result.findings.map((finding) => ({
    ...(stands(finding) ? finding : perhapsChanged(finding)),
    versioned: false,
  }));
  return { ...result, findings, rejection: result.rejection && findings.find((each) => severityOf(each) === 'error') };
}

/** What rests on a file that is not built yet, or on the absence of what a build may write, is not known. */
function withoutGuesswork(findings: readonly FileFinding[], sources: readonly Pack[]): FileFinding[] {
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

/** The same for what only the whole stack shows. */
export function weighInStack(
  found: readonly FileFinding[],
  packs: readonly Pack[],
  target: Target,
): readonly FileFinding[] {
  const sources = packs.filter(isGenerating);
  const findings = sources.length ? withoutGuesswork(found, sources) : found;
  if (!target.environment.beyondKnown) return findings;
  const isShape = (finding: Finding): boolean => [wrongType, missingField, invalidValue].includes(finding.rule);
  return findings.map((finding) => (isError(finding) && isShape(finding) ? perhapsChanged(finding) : finding));
}
