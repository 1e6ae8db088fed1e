import { treeInString } from '../../../syntax/tree/document.js';
import type { Node } from '../../../syntax/tree/node.js';
import { printTree } from '../../../syntax/tree/print.js';
import { COMPONENTS, componentsOfTag, ITEM_TAG, TEXT } from '../../migrations.js';
import { onlyId } from '../../predicates/migrations/place.js';
import { renameAll, unquoteBooleans } from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { CRITERION } from './criteria.js';

function iconToStack(icon: Node, step: Step): void {
  renameAll(icon, { item: 'id' });
  const nbt = icon.get('nbt');
  const tag = nbt && treeInString(nbt, 'old-snbt');
  if (!tag?.isMap) return;
  const components = componentsOfTag(tag, step);
  const custom = components.get('minecraft:custom_data');
  if (custom?.isMap) custom.become(printTree(custom, 'old-snbt'));
  icon.replace('nbt', { components: components.size ? components : undefined });
}

const ICON: Subject = subject(() => ({
  parts(node, step) {
    step.rename('item', node.get('id') ?? node.get('item'));
    step.visitSnbt(ITEM_TAG, node.get('nbt'), { owner: step.owner });
    step.visit(COMPONENTS, node.get('components'), { owner: step.owner });
  },
  migrations: [migration('1.20.5', 'item NBT became components', iconToStack)],
}));

export const ADVANCEMENT: Subject = subject(() => ({
  parts(node, step) {
    const [display, icon] = [node.get('display'), node.at('display', 'icon')];
    step.rename('advancement', node.get('parent'));
    step.visit(ICON, icon, { owner: onlyId(icon?.get('id') ?? icon?.get('item')) });
    step.visit(TEXT, display?.get('title'));
    step.visit(TEXT, display?.get('description'));
    step.visitEach(CRITERION, node.get('criteria'));
    step.rename('recipe', node.at('rewards', 'recipes'));
    step.rename('loot_table', node.at('rewards', 'loot'));
  },
  migrations: [
    migration('1.20.3', 'advancements became strict about quotes and empty requirements', (node) => {
      unquoteBooleans(node.get('display'), ['show_toast', 'announce_to_chat', 'hidden']);
      if (node.get('requirements')?.isList && !node.get('requirements')?.size) node.take('requirements');
    }),
    migration('1.21.5', 'a background lost "textures/" and ".png"', (node) => {
      const background = node.at('display', 'background');
      if (background?.string) background.become(background.string.replace(/^([^:]*:)?textures\/(.*)\.png$/, '$1$2'));
    }),
    // It was never shown.
    migration(
      '26.3',
      'only a root may have a background',
      (node) => node.has('parent') && node.get('display')?.take('background'),
    ),
  ],
}));
