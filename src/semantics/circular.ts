import { addTo, getOrMake } from '../core/collections.js';
import type { Place } from '../core/finding.js';
import { cycles } from '../core/graph.js';
import { type Id, isVanilla } from '../core/id.js';
import type { Reference } from '../core/reference.js';
import { REFERENCE } from '../core/reference.js';
import type { Rule } from '../core/rule.js';
import { listed } from '../core/words.js';
import { nounOf } from '../game/nouns.js';
import type { Resource } from '../load/stack.js';
import { checkValue, type Schema, type Scope } from '../schemas/vocabulary/index.js';
import type { StackContext } from './pass.js';
import { vanillaFile } from './vanilla-files.js';

const HILLS = 'data/demo/worldgen/density_function/hills.json';

export const circularDefinition: Rule = {
  id: 'circular-definition',
  severity: 'error',
  impact: 'run',
  summary: 'A density function, material rule or test environment is defined by itself, directly or through others.',
  game: "The file loads, and the game crashes with a stack overflow as soon as it is used. A file that replaces one of the game's cannot refer to the file that it replaces: the id then names the new file.",
  example: {
    mc: '1.21.1',
    bad: { [HILLS]: '{"type": "abs", "argument": "demo:hills"}' },
    good: { [HILLS]: '{"type": "abs", "argument": "minecraft:overworld/ridges"}' },
  },
};

interface Link {
  readonly to: Id;
  /** Undefined in a file of the game. */
  readonly site: { readonly resource: Resource; readonly at: Place | undefined } | undefined;
}

/** The links in a file of the game, which a pack's file may lead into and out of again. */
function vanillaLinks(kind: string, schema: Schema, element: Id, context: StackContext): Link[] {
  const json = vanillaFile(kind, element, context);
  if (json === undefined) return [];
  const links: Link[] = [];
  const scope: Scope = {
    target: context.target,
    ids: context.ids,
    extensions: { variant: () => undefined, schema: (_name, base) => base, keepsReferences: () => true },
    emit(type, fact) {
      const reference = fact as Reference;
      if (type === REFERENCE && reference.registry === kind) links.push({ to: reference.id, site: undefined });
    },
  };
  checkValue(schema, json, scope, { syntax: 'json' });
  return links;
}

function reportCycle(
  kind: string,
  cycle: readonly Id[],
  linksOf: (element: Id) => Link[],
  context: StackContext,
): void {
  const steps = cycle.map((from, index) => {
    const to = cycle[(index + 1) % cycle.length] as Id;
    return { from, to, site: linksOf(from).find((link) => link.to === to)?.site };
  });
  const start = steps.findIndex(({ site }) => site?.resource.pack.linted);
  const [first, ...rest] = [...steps.slice(start), ...steps.slice(0, start)];
  if (start < 0 || !first?.site) return;
  const way = rest.length
    ? ` through ${listed(
        rest.map(({ from }) => from),
        'and',
      )}`
    : '';
  context.report({
    rule: circularDefinition,
    file: first.site.resource.file,
    at: first.site.at,
    message: `the ${nounOf(kind)} ${first.from} refers to itself${way}`,
    effect: 'the game crashes with a stack overflow when it is used',
    help:
      isVanilla(first.from) && !rest.length
        ? "this file replaces the game's own, so copy that one to an id of yours and refer to the copy"
        : undefined,
    related: rest.flatMap(({ from, to, site }) =>
      site ? [{ file: site.resource.file, at: site.at, message: `${from} refers to ${to}` }] : [],
    ),
  });
}

/** Finds the files of one kind that lead back to themselves. */
export function findCircularDefinitions(kind: string, schema: Schema, context: StackContext): void {
  if (!context.stack.ofKind(kind).size) return;
  const links = new Map<Id, Link[]>();
  for (const { value, resource } of context.facts(REFERENCE)) {
    if (value.registry !== kind || resource.kind.name !== kind || context.isConditional(resource)) continue;
    addTo(links, resource.id, { to: value.id, site: { resource, at: value.at } });
  }
  const linksOf = (element: Id): Link[] =>
    getOrMake(links, element, () => vanillaLinks(kind, schema, element, context));
  for (const cycle of cycles([...links.keys()], (element) => linksOf(element).map((link) => link.to))) {
    reportCycle(kind, cycle, linksOf, context);
  }
}
