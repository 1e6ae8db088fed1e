import {
  didYouMean,
  type Era,
  era,
  type Finding,
  type Id,
  type Ids,
  nearest,
  parseId,
  quote,
  rules,
  schema,
  type Target,
} from '../../plugin-api.js';
import { invalidBracket, STOPS_ALL_SCRIPTS } from './rules.js';

interface Bracket {
  readonly registry: string;
  readonly era?: Era;
  /** Its name in the other releases. */
  readonly otherwise?: string;
}

const MOJANG_NAMES = era.since('1.17');
const TAGS_NAME_THEIR_FOLDER = era.since('1.16');
const SINGULAR_TAG_FOLDERS = era.since('1.21');

const BRACKETS: ReadonlyMap<string, Bracket> = new Map([
  ['item', { registry: 'item' }],
  ['block', { registry: 'block' }],
  ['blockstate', { registry: 'block' }],
  ['fluid', { registry: 'fluid' }],
  ['entitytype', { registry: 'entity_type' }],
  ['effect', { registry: 'mob_effect', era: era.until('1.17'), otherwise: 'mobeffect' }],
  ['mobeffect', { registry: 'mob_effect', era: MOJANG_NAMES, otherwise: 'effect' }],
  ['enchantment', { registry: 'enchantment' }],
  ['potion', { registry: 'potion' }],
  ['attribute', { registry: 'attribute' }],
  ['biome', { registry: 'worldgen/biome' }],
  ['profession', { registry: 'villager_profession' }],
  ['soundevent', { registry: 'sound_event' }],
  ['villagertype', { registry: 'villager_type' }],
  ['recipetype', { registry: 'recipe_type' }],
]);

/** The brackets of CraftTweaker for 1.12, with what took their place. */
const RETIRED: ReadonlyMap<string, string> = new Map([
  ['minecraft', '<item:minecraft:...>'],
  ['ore', '<tag:items:...>'],
  ['liquid', '<fluid:...>'],
]);

const ONCE_PLURAL = /^(item|block|fluid|entity_type|game_event)s?$/;

export function splitBracket(text: string): [name: string, ...parts: string[]] {
  const [name = '', ...parts] = text.slice(1, -1).split(':');
  return [name, ...parts];
}

/** The registry and the id of `<tag:items:minecraft:logs>`. The id may be only a start, if the rest is computed. */
export function tagOf([folder = '', ...parts]: readonly string[]): { registry: string; name: string } {
  return { registry: `tags/${ONCE_PLURAL.exec(folder)?.[1] ?? folder}`, name: parts.join(':') };
}

function malformed(message: string, help: string | undefined): Finding {
  return { rule: invalidBracket, message, help, effect: STOPS_ALL_SCRIPTS };
}

function checkTag(parts: readonly string[], target: Target, ids: Ids): Finding | undefined {
  const [folder = ''] = parts;
  const singular = ONCE_PLURAL.exec(folder)?.[1];
  if (!singular || !target.has(TAGS_NAME_THEIR_FOLDER)) return undefined;
  const { registry, name } = tagOf(parts);
  const expected = target.has(SINGULAR_TAG_FOLDERS) ? singular : `${singular}s`;
  if (folder !== expected) {
    return {
      ...malformed(`there is no tag folder ${quote(folder)}`, `write <tag:${expected}:${name}>`),
      versioned: true,
    };
  }
  const id = parseId(name);
  if (id === undefined)
    return { rule: rules.invalidId, message: `${quote(name)} is not a valid id`, effect: STOPS_ALL_SCRIPTS };
  return schema.idProblem(ids, registry, id, false, 'the tag is empty')?.finding;
}

function checkName(name: string, parts: readonly string[]): Finding | undefined {
  const retired = RETIRED.get(name);
  if (retired) return malformed(`there is no bracket <${name}:...>`, `that form is from 1.12; write ${retired}`);
  const meant = parts.length > 1 ? nearest(name, [...BRACKETS.keys(), 'tag'], 1) : undefined;
  if (!meant) return undefined;
  return {
    ...malformed(`no bracket <${name}:...> is known`, `did you mean <${meant}:...>?`),
    meant,
    severity: 'warning',
  };
}

function checkId(name: string, registry: string, id: Id, ids: Ids): Finding | undefined {
  const problem = schema.idProblem(ids, registry, id, true);
  if (!problem?.fails) return problem?.finding;
  const fix = problem.renamedTo && name !== 'blockstate' ? { replace: `<${name}:${problem.renamedTo}>` } : undefined;
  return { ...problem.finding, effect: STOPS_ALL_SCRIPTS, fix };
}

/** `written` is as in `axis=y,waterlogged=true`. */
function checkStates(block: Id, written: string, ids: Ids): Finding | undefined {
  const states = ids.blockStates(block);
  for (const pair of states ? written.split(',') : []) {
    const [property = '', value = ''] = pair.split('=');
    const values = states?.get(property);
    if (values?.includes(value)) continue;
    return {
      rule: rules.ignoredValue,
      message: `${block} has no state ${quote(pair)}`,
      effect: 'CraftTweaker logs it and keeps the default',
      meant: values ? nearest(value, values) : nearest(property, states?.keys() ?? []),
      help: values ? didYouMean(value, values) : didYouMean(property, states?.keys() ?? []),
    };
  }
  return undefined;
}

/** The fault of a bracket. One that is computed, or that another mod adds, has none. */
export function checkBracket(text: string, target: Target, ids: Ids): Finding | undefined {
  if (text.includes('$')) return undefined;
  const [name, ...parts] = splitBracket(text);
  if (name === 'tag') return checkTag(parts, target, ids);
  const bracket = BRACKETS.get(name);
  if (!bracket) return checkName(name, parts);
  const written = (name === 'blockstate' ? parts.slice(0, 2) : parts).join(':');
  if (!target.has(bracket.era ?? era.always)) {
    return {
      ...malformed(`there is no bracket <${name}:...>`, `write <${bracket.otherwise}:${written}>`),
      versioned: true,
    };
  }
  if (parts.length === 1 && (name === 'item' || name === 'block')) {
    return malformed(`${text} names no namespace`, `write <${name}:minecraft:${written}>`);
  }
  const id = parseId(written);
  if (id !== undefined) {
    const states = name === 'blockstate' ? parts[2] : undefined;
    return checkId(name, bracket.registry, id, ids) ?? (states ? checkStates(id, states, ids) : undefined);
  }
  const help = /:[\d*]+$/.test(written) ? 'ids have had no metadata since 1.13' : undefined;
  return { rule: rules.invalidId, message: `${quote(written)} is not a valid id`, effect: STOPS_ALL_SCRIPTS, help };
}
