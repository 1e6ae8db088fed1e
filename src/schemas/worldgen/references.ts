import { qualify } from '../../core/id.js';
import { LISTS_ARE_UNIFORM } from '../../game/behaviour/worldgen.js';
import { refuse } from '../common/basics.js';
import {
  anything,
  around,
  changes,
  either,
  type Fields,
  holder,
  holderSet,
  type Issue,
  id,
  idOrTag,
  lazy,
  list,
  refine,
  type Schema,
  struct,
  until,
  withLeftovers,
} from '../vocabulary/index.js';

/** The usual name for no template, and names that the game's own pools give in vain, which copies of them inherit. */
const KNOWN_TO_BE_EMPTY = new Set([
  'minecraft:empty',
  'minecraft:ancient_city/walls/intact_horizontal_wall_stairs_5',
  'minecraft:trial_chambers/chamber/slanted/hallway_4',
  'minecraft:trial_chambers/chamber/slanted/hallway_5',
]);

/** A structure template is looked up only when it is placed. */
export const templateId: Schema = lazy(() =>
  around(id('structure', { fails: false, effect: 'the game places nothing in its stead' }), (value, _walk, checkId) => {
    if (typeof value !== 'string' || !KNOWN_TO_BE_EMPTY.has(qualify(value))) checkId();
  }),
);

export const biomeSet: Schema = lazy(() => holderSet('worldgen/biome'));

/** A list of ids or of things written out. */
export function uniformList(element: Schema, min = 0): Schema {
  return refine(list(element, min), (value, walk) => {
    if (!Array.isArray(value)) return;
    const odd = value.findIndex((entry) => typeof entry !== typeof value[0]);
    if (odd < 0 || !walk.target.has(LISTS_ARE_UNIFORM)) return;
    refuse(walk, [odd], 'the list mixes ids with objects', 'move each object to a file of its own, and give its id');
  });
}

/** A list as `uniformList`, and from 1.18.2 also one element or a tag. */
export function elementSet(registry: string, inline: Schema, min = 0): Schema {
  const elements = uniformList(holder(registry, inline), min);
  return changes(elements, ['1.18.2', either(elements, idOrTag(registry), inline)]);
}

/**
 * A list from which the game drops a bad entry with a line in the log. Naming a file that does not exist is fatal all
 * the same, as it leaves a hole in that file's registry.
 */
export function forgiving(entries: Schema): Schema {
  return around(entries, (value, walk, checkEntries) => {
    const first = walk.issues.length;
    checkEntries();
    if (!Array.isArray(value) || walk.issues.length === first) return;
    const issues = walk.issues.splice(first);
    const leavesHole = (issue: Issue): boolean => /^(?:tags\/)?worldgen\//.test(issue.missing?.registry ?? '');
    for (const issue of issues) if (!leavesHole(issue)) walk.issues.push(issue);
    walk.swallow(first, 'the game logs an error and leaves this entry out');
    for (const issue of issues) if (leavesHole(issue)) walk.issues.push(issue);
  });
}

/** The settings of a feature or carver, which lay under `config` until 26.3. */
export function configured(settings: Schema): Schema {
  const flat = struct({ config: until('26.3', anything, { help: 'move its fields up, beside "type"' }) }, settings);
  return changes(struct({ config: settings }), ['26.3', flat]);
}

/** A type of feature, by the fields of its settings. */
export function feature(fields: Fields): Schema {
  const settings = struct(fields);
  // Changing a feature's type to one without settings, such as no_op, is the usual way to switch it off.
  return configured(Object.keys(fields).length ? settings : withLeftovers(settings, () => true));
}
