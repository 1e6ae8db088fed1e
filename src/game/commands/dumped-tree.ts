import { era } from '../../core/era.js';
import { elementsOf, isCompound, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { type ArgumentSpec, argumentSpec, GrammarNode, type Step } from '../../syntax/commands/grammar.js';

const grammars = new WeakMap<object, GrammarNode>();

/** A mod's own parser keeps its namespace, and so is not taken for one of the game's. */
export function specOfReport(name: string, node: Value): ArgumentSpec {
  const parser = (stringOf(valueAt(node, 'parser')) ?? '').replace(/^(?:minecraft|brigadier):/, '');
  const property = (key: string): Value | undefined => valueAt(node, 'properties', key);
  const type = property('type');
  return argumentSpec(name, parser === 'nbt' ? 'nbt_compound_tag' : parser, {
    registry: stringOf(property('registry'))?.replace(/^minecraft:/, ''),
    min: numberOf(property('min')) ?? (parser === 'time' ? 0 : -Infinity),
    max: numberOf(property('max')) ?? Infinity,
    single: property('amount') === 'single',
    playersOnly: type === 'players',
    phrasing: type === 'phrase' || type === 'greedy' ? type : 'word',
  });
}

function stepsAfter(node: Value): Step[] {
  const children = valueAt(node, 'children');
  const steps = Object.entries(isCompound(children) ? children : {}).map(([name, child]): Step => {
    const next = (): Step[] => stepsAfter(child);
    return valueAt(child, 'type') === 'argument'
      ? { type: 'argument', spec: specOfReport(name, child), next, era: era.always }
      : { type: 'literal', word: name, level: 0, next, era: era.always };
  });
  const path = elementsOf(valueAt(node, 'redirect'));
  const isExecutable = valueAt(node, 'executable') === true;
  if (isExecutable) steps.push({ type: 'end', era: era.always });
  if (path.length > 1) {
    const spec = argumentSpec('rest', 'string', { phrasing: 'greedy' });
    steps.push({ type: 'argument', spec, next: () => [{ type: 'end', era: era.always }], era: era.always });
  } else if (path.length || !steps.length) {
    // The report leaves out a redirect to the root, so a node that leads nowhere has one.
    steps.push({ type: 'redirect', to: stringOf(path[0]), era: era.always });
  }
  return steps;
}

/** The grammar of a tree in the form of `commands.json`, as a mod can dump it from a running game. */
export function dumpedGrammar(tree: unknown): GrammarNode | undefined {
  if (typeof tree !== 'object' || tree === null) return undefined;
  const grammar = grammars.get(tree) ?? new GrammarNode('', () => stepsAfter(tree as Value).filter(isLiteral));
  grammars.set(tree, grammar);
  return grammar;
}

function isLiteral(step: Step): boolean {
  return step.type === 'literal';
}
