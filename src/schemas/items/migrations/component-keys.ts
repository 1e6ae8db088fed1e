import type { Node } from '../../../syntax/tree/node.js';

/** The key of a component, or with `!` of its removal: as it is written, or else in full. */
export function keyOf(components: Node, name: string): string {
  return components.has(name) ? name : name.replace(/^!?/, '$&minecraft:');
}

export function component(components: Node, name: string): Node | undefined {
  return components.get(name) ?? components.get(`minecraft:${name}`);
}
