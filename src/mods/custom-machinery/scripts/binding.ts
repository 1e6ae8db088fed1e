import { type Finding, listed, nearest, type StackContext, type zenscript } from '../../../plugin-api.js';
import { STOPS_ALL_SCRIPTS } from '../../crafttweaker/rules.js';
import { mayBeAdded } from '../codecs.js';
import { STILL_GROWING } from '../eras.js';
import { accepts, BoundCall, describeSignature } from './arguments.js';
import { type Signature, WIKI_NAMES } from './methods.js';
import { invalidBuilderArgument, unknownBuilderMethod } from './rules.js';

type Table = ReadonlyMap<string, readonly Signature[]>;

function unknownMethod({ name: at }: zenscript.Call, table: Table, { target }: StackContext): Finding {
  const name = at.text;
  const finding = {
    rule: unknownBuilderMethod,
    at,
    message: `the builder has no method ${name}`,
    effect: STOPS_ALL_SCRIPTS,
  };
  if (table.has(name)) {
    const help = name.includes('ItemTag')
      ? 'pass the tag to a method that takes an ingredient, such as requireItemIngredient'
      : undefined;
    return { ...finding, versioned: true, help, severity: target.has(STILL_GROWING) ? 'warning' : undefined };
  }
  const real = WIKI_NAMES.get(name);
  if (real) return { ...finding, help: `write ${real}; the wiki has the name wrong` };
  const meant = nearest(
    name,
    [...table.keys()].filter((other) => table.get(other)?.length),
    2,
  );
  if (meant) return { ...finding, meant, help: `did you mean ${meant}?` };
  const subject = name.replace(/^(?:require|produce)/, '').toLowerCase();
  const severity = mayBeAdded(subject, target) ? 'info' : 'warning';
  return { ...finding, severity, effect: `unless an add-on supplies it, ${STOPS_ALL_SCRIPTS}` };
}

/** A call with the signature that it fits, or the finding that there is none. */
export function bind(call: zenscript.Call, table: Table, context: StackContext): BoundCall | Finding {
  const name = call.name.text;
  const signatures = table.get(name);
  if (!signatures?.length) return unknownMethod(call, table, context);
  const fitting = signatures.find((signature) => accepts(signature, call.args));
  if (fitting) return new BoundCall(call, fitting);
  const forms = listed(
    signatures.map((signature) => describeSignature(name, signature)),
    'or',
  );
  const anyDrop = name.replace('Drop', 'AnyDrop');
  return {
    rule: invalidBuilderArgument,
    severity: context.target.has(STILL_GROWING) ? 'warning' : undefined,
    at: call.name,
    message: `${name} does not take these arguments`,
    versioned: true,
    effect: STOPS_ALL_SCRIPTS,
    help: `write ${forms}${anyDrop !== name && table.get(anyDrop)?.length ? `, or ${anyDrop} for any item` : ''}`,
  };
}
