import type { Node } from '../../../syntax/tree/node.js';
import {
  isAmong,
  type Json,
  renameAll,
  respell,
  reword,
  silent,
  typed,
  vanillaName,
} from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';

const WERE_SPLIT = 'number providers were split into whole numbers and fractions';

/** A word for an entity of the loot context. */
export const ENTITY_SOURCE: Subject = subject(() => ({
  parts: (node, step) => step.visit(ENTITY_SOURCE, node.get('target')),
  migrations: [
    migration('1.21', 'the killer became the attacker', (node) =>
      reword(node, { killer: 'attacker', direct_killer: 'direct_attacker', killer_player: 'attacking_player' }),
    ),
  ],
}));

function typeOf(node: Node): string | undefined {
  if (node.has('min') && node.has('max') && vanillaName(node.get('type')) !== undefined) return 'uniform';
  return node.isMap && !node.has('type') ? 'uniform' : vanillaName(node.get('type'));
}

function visitOperands(node: Node, step: Step, own: Subject): void {
  if (!node.isMap) return;
  step.visit(own, node.get('min'));
  step.visit(own, node.get('max'));
  step.visit(INT_PROVIDER, node.get('n'));
  step.visit(FLOAT_PROVIDER, node.get('p'));
  step.visitEach(FLOAT_PROVIDER, node.get('summands'));
  step.visit(ENTITY_SOURCE, node.get('target'));
}

function nameType(node: Node): void {
  const type = typeOf(node);
  if (type === 'uniform' && node.has('min')) respell(node.lead('type', 'minecraft:uniform').get('type'), type);
  if (type !== 'sum') return;
  respell(node.get('type'), 'add');
  renameAll(node, { summands: 'inputs' });
}

function asFraction(node: Node): void {
  const scale = typeOf(node) === 'score' ? node.take('scale') : undefined;
  if (isAmong('score binomial', typeOf(node))) node.become(typed('from_int', { input: node }));
  if (scale && scale.number !== 1) node.become(typed('mul', { inputs: [node, scale] }));
  nameType(node);
}

function whole(rounding: string, input: Json): Json {
  return typed('from_float', { input: typed(rounding, { input }) });
}

/** The old providers rounded to the nearest whole number, but for a sum. */
function asWholeNumber(node: Node): void {
  const type = typeOf(node);
  const constant = type === 'constant' ? node.get('value') : node;
  if (typeof constant?.scalar === 'number') constant.become(Math.round(constant.scalar));
  if (type === 'score' && (node.get('scale')?.number ?? 1) === 1) node.take('scale');
  else if (isAmong('score sum enchantment_level', type)) {
    asFraction(node);
    node.become(whole(type === 'sum' ? 'floor' : 'round', node));
  }
  nameType(node);
}

/** A range was cut off at its lower end, where a provider rounds. */
function truncateEnds(node: Node): void {
  for (const end of [node, node.get('min'), node.get('max')])
    if (typeof end?.scalar === 'number') end.become(Math.floor(end.scalar));
}

export const FLOAT_PROVIDER: Subject = subject(() => ({
  parts: (node, step) => visitOperands(node, step, FLOAT_PROVIDER),
  migrations: [migration('26.3', WERE_SPLIT, asFraction)],
}));

export const INT_PROVIDER: Subject = subject(() => ({
  parts: (node, step) => visitOperands(node, step, INT_PROVIDER),
  migrations: [
    silent(migration('1.17', 'number providers began to round', truncateEnds)),
    migration('26.3', WERE_SPLIT, asWholeNumber),
  ],
}));

/** The numbers that a test accepts. */
export const INT_RANGE: Subject = subject(() => ({
  parts(node, step) {
    step.visit(INT_PROVIDER, node.get('min'));
    step.visit(INT_PROVIDER, node.get('max'));
  },
  migrations: [
    // With a type, it would now be read as one random number.
    migration('26.3', WERE_SPLIT, (node) => (node.has('min') || node.has('max')) && node.take('type')),
  ],
}));
