import { era } from '../../core/era.js';
import { type Id, parseId } from '../../core/id.js';
import { splitOutside } from '../../syntax/commands/split.js';
import type { Node } from '../../syntax/tree/node.js';
import { parseTree } from '../../syntax/tree/parse.js';
import { printPath } from '../../syntax/tree/path.js';
import { printTree } from '../../syntax/tree/print.js';
import { ENTITY } from '../nbt/migrations/entity.js';
import { boatOf } from '../nbt/migrations/objects.js';
import { type Mover, moveAccess } from '../nbt/migrations/paths.js';
import { crosses, type Journey, mayBeRenamed, migrate, snbtOf } from '../vocabulary/migration.js';
import { nameOf, spelledLike } from '../vocabulary/reshaping.js';
import { moveId, todo } from './values.js';

const OPTION = /^((?:\s|\\)*(\w+)\s*=\s*(!?)\s*)(.*?)((?:\s|\\)*)$/s;
const BOAT_TYPES = era.since('1.21.2');
const POTION_TYPES = era.since('1.21.5');
const BOATS = 'each wood has its own type of boat';

function optionsOf(selector: string): RegExpExecArray[] {
  const inside = /^@\w\[(.*)\]$/s.exec(selector)?.[1];
  return inside === undefined
    ? []
    : splitOutside(inside, ',').flatMap((option) => [OPTION.exec(option) ?? []] as RegExpExecArray[]);
}

/** The one type of entity that a selector or a name can stand for, as far as the line and the packs say. */
export function typeOfSelector(selector: string, executor: Id | undefined, journey: Journey): Id | undefined {
  if (/^@[apr]/.test(selector)) return 'minecraft:player';
  const given = optionsOf(selector).filter(([, , , negated]) => !negated);
  const valuesOf = (name: string): string[] =>
    given.filter(([, , key]) => key === name).map((option) => option[4] ?? '');
  const [type] = valuesOf('type').flatMap((written) => parseId(written) ?? []);
  const tagged = valuesOf('tag').map((tag) => journey.survey?.typeOfTagged(tag));
  return type ?? (selector.startsWith('@s') ? executor : undefined) ?? tagged.find(Boolean);
}

export function entityMover(owner: Id | undefined): Mover {
  return (root, journey) => migrate(ENTITY, root, journey, { use: 'test', owner });
}

function moveType(type: string, wood: string | undefined, journey: Journey): string {
  const name = nameOf(parseId(type));
  if ((name === 'boat' || name === 'chest_boat') && crosses(journey, BOAT_TYPES)) {
    journey.notes.push({ release: BOAT_TYPES.since, change: BOATS, at: 0 });
    if (wood === undefined && name === 'boat') return `#${spelledLike(type, name)}`;
    if (wood === undefined) todo(journey, BOAT_TYPES.since, BOATS, 'this finds only oak now: list all woods in a tag');
    return spelledLike(type, boatOf(name, wood));
  }
  if (name !== 'potion' || !crosses(journey, POTION_TYPES)) return moveId('entity_type', type, journey);
  const change = 'a thrown potion became splash_potion or lingering_potion';
  todo(journey, POTION_TYPES.since, change, 'this finds only splash potions now: for both, list them in a tag');
  return spelledLike(type, 'splash_potion');
}

/** A test that leaves a value open, as that of an enchantment's level, has become a path. */
function asPath(filter: Node, owner: Id | undefined, journey: Journey): string | undefined {
  const trial = { ...journey, notes: [] };
  const { steps } = moveAccess({ steps: [{ filter }], action: 'read' }, entityMover(owner), trial);
  if (steps.length === 1) return undefined;
  journey.notes.push(...trial.notes);
  return printPath(steps, snbtOf(journey.to));
}

function mayChange(selector: string): boolean {
  if (!selector.endsWith(']')) return false;
  if (/nbt\s*=/.test(selector)) return true;
  return /(?:type|advancements)\s*=/.test(selector) && (selector.match(/[\w/.]+/g) ?? []).some(mayBeRenamed);
}

export interface MovedSelector {
  readonly text: string;
  /** Tests that a selector can no longer hold, as subcommands of `execute` about `@s`. */
  readonly conditions: readonly string[];
}

/** With `mayTestOutside`, a test that only a path can make now leaves the selector. */
export function moveSelector(
  selector: string,
  executor: Id | undefined,
  journey: Journey,
  mayTestOutside = false,
): MovedSelector {
  const conditions: string[] = [];
  if (!mayChange(selector)) return { text: selector, conditions };
  const owner = typeOfSelector(selector, executor, journey);
  const isBoat =
    /^minecraft:(?:chest_)?boat$/.test(owner ?? '') && crosses(journey, BOAT_TYPES) && /type\s*=/.test(selector);
  const wood = isBoat ? /nbt\s*=\s*\{[^{}]*\bType\s*:\s*["']?(\w+)/.exec(selector)?.[1] : undefined;
  const moveTest = (written: string, isNegated: boolean): string | undefined => {
    const parsed = parseTree(written, snbtOf(journey.from));
    if (!parsed) return written;
    if (wood && parsed.root.take('Type') && !parsed.root.size && !isNegated) return undefined;
    const path = mayTestOutside && written.includes('Enchantments') ? asPath(parsed.root, owner, journey) : undefined;
    if (path) conditions.push(`${isNegated ? 'unless' : 'if'} data entity @s ${path}`);
    else entityMover(owner)(parsed.root, journey);
    return path ? undefined : printTree(parsed.root, snbtOf(journey.to)) + written.slice(parsed.end);
  };
  const options = splitOutside(selector.slice(3, -1), ',').flatMap((option) => {
    const [, lead, key, negated, value = '', tail] = OPTION.exec(option) ?? [];
    let moved: string | undefined = value;
    if (key === 'type') moved = moveType(value, wood, journey);
    else if (key === 'nbt') moved = moveTest(value, negated === '!');
    else if (key === 'advancements')
      moved = value.replace(/[\w:]+\/[\w/]+/g, (id) => moveId('advancement', id, journey));
    else return [option];
    return moved === undefined ? [] : [lead + moved + tail];
  });
  return { text: selector.slice(0, 2) + (options.length ? `[${options.join(',')}]` : ''), conditions };
}
