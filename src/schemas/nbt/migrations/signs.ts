import { Node } from '../../../syntax/tree/node.js';
import type { Step } from '../../vocabulary/migration.js';
import { gather, isProbe } from '../../vocabulary/reshaping.js';

const LINES = [1, 2, 3, 4];

function linesOf(sign: Node, prefix: string, step: Step, blank: readonly Node[]): Node | undefined {
  const lines = LINES.map((number) => sign.get(prefix + number));
  const given = lines.filter((line) => line !== undefined);
  const [first] = given;
  if (!first) return undefined;
  if (step.use === 'test') {
    const isPathEnd = given.length === 1 && (isProbe(first) || step.useOf(first) !== 'test');
    return Object.assign(Node.of(given), { subscript: isPathEnd ? String(lines.indexOf(first)) : undefined });
  }
  if (step.use === 'merge' && given.length < LINES.length) {
    step.todo(first, 'this now empties the other lines; to keep them, set front_text.messages[n] with "data modify"');
  }
  return Node.of(lines.map((line, index) => (line?.string === '' ? undefined : line) ?? blank[index]?.copy() ?? '""'));
}

export function moveToFront(sign: Node, step: Step): void {
  const messages = linesOf(sign, 'Text', step, []);
  const filtered = linesOf(sign, 'FilteredText', step, messages?.items ?? []);
  for (const [prefix, list] of [['Text', messages] as const, ['FilteredText', filtered] as const]) {
    const keys = sign.keys.filter((key) => LINES.some((number) => key === prefix + number));
    for (const key of keys.slice(1)) sign.take(key);
    if (keys[0]) sign.replace(keys[0], { [prefix]: list });
  }
  const front = gather(
    sign,
    'Text>messages FilteredText>filtered_messages Color>color GlowingText>has_glowing_text',
    'front_text',
  );
  if (front && step.use === 'whole') front.lead('messages', ['""', '""', '""', '""']);
}

function needsRights(text: Node): boolean {
  return ['click_event', 'selector', 'score', 'nbt'].some((key) => text.has(key)) || text.children.some(needsRights);
}

export function allowCommands(sign: Node, step: Step): void {
  const side = [sign.get('front_text'), sign.get('back_text')].find((text) => text && needsRights(text));
  if (!side || sign.has('allow_op_features')) return;
  if (step.use !== 'test') sign.set('allow_op_features', true);
  else if (step.journey.uses?.size) step.todo(side, 'give the sign allow_op_features:true first');
}
