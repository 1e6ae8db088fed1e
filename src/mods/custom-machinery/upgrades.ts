import { quote, rules, type Schema, schema, type Value, type Walk } from '../../plugin-api.js';
import { entries, integer, keptEntries, optional, record } from './codecs.js';
import { REWORKED } from './eras.js';
import { type Modifier, modeOf, UPGRADE } from './model.js';
import { arithmetic, recipeModifier } from './modifiers.js';
import { droppedEntry, uselessUpgrade } from './rules.js';
import { Node } from './spelling.js';
import { text } from './values.js';

const { anyId, changes, id, lazy, refine, since, string } = schema;

function summarize(node: Node): Modifier[] {
  const requirement = node.field('requirement');
  const mode = modeOf(node.field('mode').word);
  if (!requirement.type || !mode) return [];
  const hasTarget = Boolean(node.field('target').text);
  return [{ requirement: requirement.type, mode, hasTarget, at: { path: requirement.path } }];
}

/** What an upgrade may have in place of `modifiers`, from 1.21 on. */
const OTHER_EFFECTS = ['requirements', 'components', 'core'];

function reportIfEmpty(upgrade: Node, walk: Walk): void {
  const hasOtherEffect = walk.target.has(REWORKED) && OTHER_EFFECTS.some((key) => upgrade.field(key).exists);
  for (const key of hasOtherEffect ? ['machines'] : ['machines', 'modifiers']) {
    const list = upgrade.field(key);
    if (list.entries.length) continue;
    const below = list.exists ? list.path : [];
    walk.warn({ rule: uselessUpgrade, message: `the upgrade has no ${quote(key)}`, effect: 'it has no effect', below });
  }
}

function inspect(value: Value, walk: Walk): void {
  const upgrade = new Node(value, [], walk.target);
  const item = upgrade.field('item');
  if (item.id === 'minecraft:air') {
    walk.fail({ rule: rules.invalidValue, message: 'the item of an upgrade cannot be air', below: item.path });
  }
  const lists = walk.target.has(REWORKED) ? ['modifiers', 'requirements'] : ['modifiers'];
  const modifiers = lists.flatMap((key) => keptEntries(upgrade.field(key), walk, droppedEntry));
  reportIfEmpty(upgrade, walk);
  walk.emit(UPGRADE, {
    machines: upgrade
      .field('machines')
      .entries.flatMap(({ id: machine, path }) => (machine ? { value: machine, at: { path } } : [])),
    modifiers: modifiers.flatMap(summarize),
    addsCores: upgrade.field('core').exists,
  });
}

export const upgrade: Schema = lazy(() => {
  const modifiers = entries(
    recipeModifier,
    droppedEntry,
    () => 'the mod logs this modifier and loads the upgrade without it',
  );
  const ofComponent = record({
    component: string(),
    id: optional(string()),
    target: optional(string()),
    ...arithmetic(),
  });
  const shape = record({
    item: id('item'),
    machines: entries(anyId),
    modifiers: changes(modifiers, ['1.21', optional(modifiers)]),
    requirements: since('1.21', optional(modifiers)),
    components: since('1.21', optional(entries(ofComponent))),
    core: since('1.21', optional(record(arithmetic()))),
    tooltip: optional(changes(text, ['1.18', entries(text)])),
    max: optional(integer()),
  });
  return refine(shape, inspect);
});
