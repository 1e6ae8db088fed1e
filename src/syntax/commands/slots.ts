import { once } from '../../core/collections.js';
import { type Era, era } from '../../core/era.js';
import { didYouMean } from '../../core/near-miss.js';
import { quote } from '../../core/words.js';
import type { Reader } from '../reader.js';

interface Slot {
  readonly era: Era;
  /** What the slot is called in the releases that lack this name. */
  readonly otherName?: string;
}

const RANGES = era.since('1.20.5');

/** The numbered slots: how many there are, and when. */
const GROUPS: readonly (readonly [name: string, count: number, era: Era, otherName?: string])[] = [
  ['container', 54, era.always],
  ['hotbar', 9, era.always],
  ['inventory', 27, era.always],
  ['enderchest', 27, era.always],
  ['horse', 15, era.always],
  ['player.crafting', 4, RANGES],
  ['villager', 8, era.until('26.1'), 'mob.inventory'],
  ['mob.inventory', 8, era.since('26.1'), 'villager'],
];

const slots = once((): ReadonlyMap<string, Slot> => {
  const all = new Map<string, Slot>([
    ['horse.armor', { era: era.until('1.20.5'), otherName: 'armor.body' }],
    ['armor.body', { era: RANGES, otherName: 'horse.armor' }],
    ['horse.saddle', { era: era.until('1.21.5'), otherName: 'saddle' }],
    ['saddle', { era: era.since('1.21.5'), otherName: 'horse.saddle' }],
  ]);
  const always = 'weapon weapon.mainhand weapon.offhand armor.head armor.chest armor.legs armor.feet horse.chest';
  for (const name of always.split(' ')) all.set(name, { era: era.always });
  for (const name of ['contents', 'player.cursor', 'weapon.*', 'armor.*']) all.set(name, { era: RANGES });
  for (const [name, count, span, otherName] of GROUPS) {
    for (const index of [...Array(count).keys(), '*']) {
      const since = index === '*' ? Math.max(span.since, RANGES.since) : span.since;
      all.set(`${name}.${index}`, { era: { ...span, since }, otherName: otherName && `${otherName}.${index}` });
    }
  }
  return all;
});

/** Whether any release has a slot or a range of slots by this name. */
export function isSlotName(name: string): boolean {
  return slots().has(name);
}

/** What a slot that has gone is called in the releases after it. */
export function newSlotName(old: string): { name: string; since: Era } | undefined {
  const { era: span, otherName } = slots().get(old) ?? {};
  if (!span || !otherName || span.until === Infinity) return undefined;
  return { name: otherName, since: { since: span.until, until: Infinity } };
}

function helpForSlot(reader: Reader, name: string): string {
  const group = GROUPS.find(([prefix]) => name.replace(/\.-?\d+$/, '') === prefix);
  if (group) return `these slots run from ${group[0]}.0 to ${group[0]}.${group[1] - 1}`;
  const names = [...slots()].flatMap(([known, slot]) => (reader.clock.has(slot.era) ? [known] : []));
  return (
    didYouMean(name.replace(/^slot\./, ''), names) ?? 'slots are named like weapon.mainhand, armor.head or container.0'
  );
}

export function readSlot(reader: Reader, mayBeMany: boolean): string | undefined {
  const start = reader.pos;
  const name = reader.token();
  if (name === '') return reader.expected('a slot');
  const slot = slots().get(name);
  if (!slot) {
    const bare = name.replace(/^slot\./, '');
    const help = isSlotName(bare) ? `write ${bare}` : helpForSlot(reader, name);
    return reader.fail(start, reader.pos, `there is no slot ${quote(name)}`, { help, isExtensible: true });
  }
  if (!reader.clock.has(slot.era)) {
    const details = { help: slot.otherName && `write ${slot.otherName}`, replacement: slot.otherName };
    return reader.failOutside(slot.era, start, reader.pos, `the slot ${quote(name)}`, details);
  }
  if (mayBeMany || !name.endsWith('*')) return name;
  return reader.fail(start, reader.pos, `${quote(name)} is several slots, but only one is allowed here`);
}
