import type { Finding } from '../core/finding.js';
import { isVanilla, namespaceOf } from '../core/id.js';
import { isCompound, type Value } from '../core/value.js';
import { impactOfFailure, isTagKind } from '../game/kinds.js';
import type { Loader } from '../game/target.js';
import { blankedFile } from '../load/rules.js';
import { missingField, wrongType } from '../schemas/vocabulary/rules.js';
import type { FileContext } from '../semantics/pass.js';

/** Notes, load conditions and a bare type are no content. */
const NO_CONTENT = /^(?:_|#|\/\/|\$|comment|(?:replace|type|(?:\w+:)?(?:load_)?conditions|forge:condition)$)/;
const FALSE_CONDITIONS: Readonly<Record<Loader, string>> = {
  forge: 'forge:false',
  neoforge: 'neoforge:false',
  fabric: 'fabric:not around fabric:true',
  quilt: 'fabric:not around fabric:true',
};

function hasContent(value: Value): boolean {
  if (Array.isArray(value)) return value.some(hasContent);
  return !isCompound(value) || Object.entries(value).some(([key, inner]) => !NO_CONTENT.test(key) && hasContent(inner));
}

/** Whether a JSON file says nothing, and that is all that is wrong with it. */
export function isBlank({ json, text, resource }: FileContext, errors: readonly Finding[]): boolean {
  if (resource.kind.extension !== '.json') return false;
  if (json === null) return !text.replace(/^[ \t]*(?:\/\/|#).*/gm, '').trim();
  return errors.every(({ rule }) => rule === missingField || rule === wrongType) && !hasContent(json);
}

function overridesAnother({ resource: { kind, id, pack }, target }: FileContext): boolean {
  const { modded, allModsKnown, mods } = target.environment;
  if (isVanilla(id)) return modded || target.data.list(kind.name)?.ids.has(id) !== false;
  const namespace = namespaceOf(id);
  const isOwn =
    namespace === 'kubejs' ||
    pack.modIds.includes(namespace) ||
    ['function', 'functions'].some((folder) => pack.source.hasFolder(`data/${namespace}/${folder}`));
  return modded && !isOwn && (mods.has(namespace) || !allModsKnown);
}

/** The one finding for an empty file that lies over one of the game's or a mod's, to be rid of it. */
export function asBlanked(file: FileContext, errors: readonly Finding[]): Finding | undefined {
  const {
    resource: { kind, id },
    target,
  } = file;
  if (kind.side !== 'data' || isTagKind(kind) || !isBlank(file, errors)) return undefined;
  if (impactOfFailure(kind, target) === 'start' || !overridesAnother(file)) return undefined;
  const { loader } = target.environment;
  const condition = loader ? `give it a load condition that is false (${FALSE_CONDITIONS[loader]}), or ` : '';
  return {
    rule: blankedFile,
    message: `the file is blank, and so takes the ${kind.noun} ${id} away`,
    effect: `the game drops the ${kind.noun}, and as a rule logs an error`,
    help: `to remove it without one, ${condition}hide it with a "filter" in pack.mcmeta`,
  };
}
