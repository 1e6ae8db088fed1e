import { UsageError } from '../core/errors.js';
import { nearest } from '../core/near-miss.js';
import { type Rule, SEVERITIES } from '../core/rule.js';
import { quote } from '../core/words.js';
import type { Kind } from '../game/kinds.js';
import type { Pass } from '../semantics/pass.js';
import type { Plugin } from '../semantics/plugin.js';
import { FLAG, FUNCTION, isObject, listOf, OBJECT, oneOf, recordOf, type Shape, TEXT, TEXTS } from './shapes.js';

interface Part<T> {
  readonly shapes: Partial<Record<keyof T & string, Shape>>;
  readonly required: readonly (keyof T & string)[];
}

function parts(): { plugin: Part<Plugin>; pass: Part<Pass>; rule: Part<Rule>; kind: Part<Kind> } {
  const objects = listOf(OBJECT);
  const isFolder = (value: unknown): boolean =>
    isObject(value) && typeof value.name === 'string' && isObject(value.era);
  return {
    plugin: {
      shapes: {
        name: TEXT,
        enabled: FUNCTION,
        kinds: objects,
        passes: objects,
        variants: recordOf(OBJECT),
        extend: recordOf(FUNCTION),
        admit: FUNCTION,
        ids: FUNCTION,
      },
      required: ['name'],
    },
    pass: {
      shapes: {
        name: TEXT,
        rules: objects,
        schemas: recordOf(OBJECT),
        files: recordOf(FUNCTION),
        readsLibraries: TEXTS,
        command: FUNCTION,
        visitor: FUNCTION,
        mentions: FUNCTION,
        stack: FUNCTION,
        revise: FUNCTION,
      },
      required: ['rules'],
    },
    rule: {
      shapes: {
        id: TEXT,
        severity: oneOf(SEVERITIES),
        impact: oneOf(['start', 'pack', 'file', 'run', 'none']),
        summary: TEXT,
        game: TEXT,
        example: OBJECT,
      },
      required: ['id', 'severity'],
    },
    kind: {
      shapes: {
        name: TEXT,
        noun: TEXT,
        side: oneOf(['data', 'assets']),
        folders: listOf(['an object with a name and an era', isFolder]),
        extension: TEXT,
        merges: FLAG,
        fatal: OBJECT,
        lenient: OBJECT,
        strict: OBJECT,
      },
      required: ['name', 'side', 'folders', 'extension'],
    },
  };
}

/** A field of the plugin's own, such as `version`, is left alone. One that is a slip away from an unset field is not. */
function faultIn<T>(given: object, { shapes, required }: Part<T>): string | undefined {
  const fields = given as Record<string, unknown>;
  const unset = Object.keys(shapes).filter((key) => fields[key] === undefined);
  for (const key of Object.keys(fields)) {
    const meant = !Object.hasOwn(shapes, key) && nearest(key, unset);
    if (meant) return `${quote(key)} is not a field; did you mean ${quote(meant)}?`;
  }
  for (const [key, [description, fits]] of Object.entries(shapes) as [string, Shape][]) {
    if (fields[key] != null && !fits(fields[key])) return `${quote(key)} must be ${description}.`;
  }
  const missing = required.find((key) => fields[key] == null);
  return missing && `${quote(missing)} is missing.`;
}

/** Throws `UsageError` for a field that is misspelt, missing or of the wrong type. `label` is as in `The plugin a.js`. */
export function checkPlugin(given: unknown, label: string): asserts given is Plugin {
  if (!isObject(given)) throw new UsageError(`${label} is not a plugin, which is an object with a name.`);
  const { plugin, pass, rule, kind } = parts();
  const check = <T>(value: object, part: Part<T>, place = ''): void => {
    const fault = faultIn(value, part);
    if (fault) throw new UsageError(`${label}${place && `, at ${place}`}: ${fault}`);
  };
  check(given, plugin);
  const { passes, kinds } = given as unknown as Plugin;
  const stray = passes ? undefined : ['rules', 'schemas', 'files', 'stack'].find((key) => key in given);
  if (stray) throw new UsageError(`${label}: ${quote(stray)} is a field of a pass; put it in an element of "passes".`);
  for (const [at, each] of (kinds ?? []).entries()) check(each, kind, `kinds[${at}]`);
  for (const [at, each] of (passes ?? []).entries()) {
    check(each, pass, `passes[${at}]`);
    for (const [index, one] of each.rules.entries()) check(one, rule, `passes[${at}].rules[${index}]`);
  }
}
