import { type FileFinding, type Finding, severityOf } from '../core/finding.js';
import { isVanilla, namespaceOf } from '../core/id.js';
import { isCompound, type Value } from '../core/value.js';
import { impactOfFailure } from '../game/kinds.js';
import type { Loader, Target } from '../game/target.js';
import { blankedFile, unbuiltSource } from '../load/rules.js';
import { wrongVersionSyntax } from '../passes/functions/rules.js';
import { invalidValue, missingField, unknownId, wrongType } from '../schemas/vocabulary/rules.js';
import type { FileContext } from '../semantics/pass.js';
import { badEncoding, internalError, jsonSyntax, unreadableFile } from '../syntax/file-rules.js';

interface Verdict {
  readonly findings: readonly Finding[];
  readonly rejection: Finding | undefined;
}

const UNREAD = [badEncoding, internalError, unreadableFile];
/** A block, a continued line, a relative id, a template or a line of Python. */
const DIALECT =
  /^(?![ \t]*#)(?:.*[:[{(,=][ \t\r]*$|.*[ \t][.~]{1,2}\/|.*\{[{%]|[ \t]*(?:from|import|def|raw|append|prepend|merge|with)\s|[ \t]*[\w.]+[ \t]*[-+|]?=|[ \t]*[\w.]+\()|^[ \t]*#!|^execute[ \t\r]*$|^(?:[^#\n].*[^\\\s])\r?\n[ \t]+[^\s#]|^[ \t]*(?:as|at|if|unless|store|positioned|rotated|align|anchored|facing|in|on)\s/m;
const TEMPLATE = /\{\{|\{%|\$\{|^\s*(?:\/\/|\/\*|#)|,\s*[\]}]/m;
/** Notes and load conditions are no content. */
const NO_CONTENT = /^(?:_|#|\/\/|\$|comment|(?:\w+:)?(?:load_)?conditions?$)/;
const FALSE_CONDITIONS: Readonly<Record<Loader, string>> = {
  forge: 'forge:false',
  neoforge: 'neoforge:false',
  fabric: 'fabric:not around fabric:true',
  quilt: 'fabric:not around fabric:true',
};

function isError(finding: Finding): boolean {
  return severityOf(finding) === 'error' && !UNREAD.includes(finding.rule);
}

function isBlank({ json, text, resource }: FileContext): boolean {
  if (resource.kind.extension !== '.json') return false;
  if (json === null) return !text.replace(/^\s*(?:\/\/|#).*/gm, '').trim();
  const isEmpty = (value: Value): boolean => Array.isArray(value) && !value.length;
  return isEmpty(json) || (isCompound(json) && Object.keys(json).every((key) => NO_CONTENT.test(key)));
}

/** Whether a build has yet to make of a file what the game reads. Only a file with errors is asked. */
function awaitsBuild(file: FileContext, errors: readonly Finding[]): boolean {
  const { pack, kind } = file.resource;
  if (pack.role !== 'source' || !pack.build?.generates) return false;
  if (kind.extension !== '.mcfunction')
    return isBlank(file) || (errors.some(({ rule }) => rule === jsonSyntax) && TEMPLATE.test(file.text));
  const mayBeVariable = ({ rule }: Finding): boolean => rule !== unknownId && rule !== wrongVersionSyntax;
  return DIALECT.test(file.text) || (pack.build.hasOwnLanguage && errors.some(mayBeVariable));
}

/** Whether an empty file lies over one of the game's or a mod's, to be rid of it. */
function isBlankedOnPurpose(file: FileContext): boolean {
  const { resource, target } = file;
  const { kind, id, pack } = resource;
  if (kind.side !== 'data' || kind.merges || impactOfFailure(kind, target) === 'start' || !isBlank(file)) return false;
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
export function weighInFile<T extends Verdict>(result: T, file: FileContext): T {
  const errors = result.findings.length ? result.findings.filter(isError) : result.findings;
  if (!errors.length) return result;
  if (awaitsBuild(file, errors)) {
    const message = `${file.resource.pack.build?.tool} has yet to make a ${file.resource.kind.noun} of this file`;
    const finding = { rule: unbuiltSource, message, effect: 'it was not checked', help: 'lint the built pack' };
    return { ...result, findings: [finding], rejection: undefined };
  }
  if (result.rejection && isBlankedOnPurpose(file)) return { ...result, findings: [blanked(file)] };
  if (!file.target.environment.beyondKnown) return result;
  const stands = (finding: Finding): boolean => !isError(finding) || outlastsReleases(finding, file);
  // The round bears the name of the newest known release, of which these findings need not hold.
  const findings = result.findings.map((finding) => ({
    ...(stands(finding) ? finding : perhapsChanged(finding)),
    versioned: false,
  }));
  return { ...result, findings, rejection: result.rejection && findings.find((each) => severityOf(each) === 'error') };
}

/** The same for what only the whole stack shows. */
export function weighInStack(findings: readonly FileFinding[], target: Target): readonly FileFinding[] {
  if (!target.environment.beyondKnown) return findings;
  const isShape = (finding: Finding): boolean => [wrongType, missingField, invalidValue].includes(finding.rule);
  return findings.map((finding) => (isError(finding) && isShape(finding) ? perhapsChanged(finding) : finding));
}
