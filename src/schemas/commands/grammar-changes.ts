/** How the words of single commands changed. Each migration gets a list of them, as strings. */
import { once } from '../../core/collections.js';
import { hasVariable, type Node } from '../../syntax/tree/node.js';
import { isUuid } from '../../syntax/uuid.js';
import { MODIFIER_IDS, modifierId } from '../items/migrations/modifiers.js';
import {
  changedMeaning,
  type Migration,
  migration,
  type Step,
  type Subject,
  subject,
} from '../vocabulary/migration.js';
import { pairs } from '../vocabulary/reshaping.js';
import { renameGameRule } from './game-rules.js';

export const OPERATIONS = 'add>add_value multiply_base>add_multiplied_base multiply>add_multiplied_total';
const STRUCTURES =
  'endcity>end_city mineshaft>#mineshaft ocean_ruin>#ocean_ruin ruined_portal>#ruined_portal shipwreck>#shipwreck village>#village';

const WIDEST_BORDER = 59_999_968;

function textAt(words: Node, index: number): string {
  return words.at(index)?.string ?? '';
}

function renameWord(word: Node | undefined, renames: string): void {
  word?.become(pairs(renames).get(word.string ?? '') ?? word);
}

/** A bare number was seconds, and is ticks now. */
function inSeconds(time: Node | undefined): void {
  if (time?.string && /^[1-9]\d*$|[)\uffff]$/.test(time.string)) time.become(`${time.string}s`);
}

function giveModifierId(words: Node, step: Step): void {
  if (textAt(words, 3) !== 'modifier') return;
  const uuid = words.at(textAt(words, 4) === 'value' ? 6 : 5);
  const written = uuid?.string ?? '';
  if (hasVariable(written)) step.todo(uuid, 'the macro must give the id: the UUID in full and in lower case');
  else if (isUuid(written)) uuid?.become((modifierId(written) as string).replace('minecraft:', ''));
  const name = textAt(words, 4) === 'add' && words.size === 9 ? words.at(6) : undefined;
  words.removeIf((word) => word === name);
}

function addPitch(length: number): Migration[] {
  return [
    migration('1.21.9', 'the angle of a spawn point became a yaw and a pitch', (words) => {
      if (words.size === length && !textAt(words, -1).includes(' ')) words.insert('0');
    }),
  ];
}

function declare(): Readonly<Record<string, readonly Migration[]>> {
  return {
    attribute: [
      migration('1.20.5', 'the operations of modifiers were renamed', (words, step) => {
        if (textAt(words, 3) !== 'modifier' || textAt(words, 4) !== 'add') return;
        if (hasVariable(textAt(words, -1))) step.todo(words.at(-1), 'the macro must give add_value or the like');
        renameWord(words.at(-1), OPERATIONS);
      }),
      migration('1.21', MODIFIER_IDS, giveModifierId),
    ],
    effect: [
      changedMeaning('1.20.5', 'an amplifier above 127 no longer acts as a negative one', (words, step) => {
        const isFeltByClient = /^(?:minecraft:)?(?:levitation|jump_boost|mining_fatigue|haste)$/.test(textAt(words, 3));
        if (isFeltByClient && Number(textAt(words, 5)) > 127) {
          step.todo(words.at(5), 'use the attribute gravity, jump_strength or block_break_speed for what it did');
        }
      }),
    ],
    gamerule: [
      migration('1.21.9', 'the spawn chunks no longer stay loaded', (words, step) => {
        if (textAt(words, 1) === 'spawnChunkRadius') step.todo(words, 'remove the command, and use forceload');
      }),
      migration('1.21.11', 'the game rules were renamed', renameGameRule),
    ],
    locate: [
      migration('1.16', 'the structures of locate are in lower case', (words) => {
        words.at(1)?.become(textAt(words, 1).toLowerCase());
      }),
      migration('1.18.2', 'locate takes the id or the tag of a structure', (words) =>
        renameWord(words.at(1), STRUCTURES),
      ),
      migration('1.19', '"locate" needs structure, biome or poi before the id', (words) => {
        if (words.size === 2) words.insert('structure', 1);
      }),
    ],
    locatebiome: [migration('1.19', 'locatebiome became locate biome', (words) => words.at(0)?.become('locate biome'))],
    placefeature: [
      migration('1.19', 'placefeature became place feature', (words) => words.at(0)?.become('place feature')),
    ],
    replaceitem: [
      migration('1.17', 'replaceitem became item replace', (words) => {
        words.at(0)?.become('item replace');
        if (words.size > 4) words.insert('with', 4);
      }),
    ],
    scoreboard: [
      migration('1.20.2', 'the display slot belowName became below_name', (words) => {
        const slot = textAt(words, 2) === 'setdisplay' ? words.at(3) : undefined;
        if (/^(?:list|sidebar|belowname)$/i.test(slot?.string ?? '')) {
          slot?.become(textAt(words, 3).toLowerCase().replace('belowname', 'below_name'));
        }
      }),
    ],
    setworldspawn: addPitch(3),
    spawnpoint: addPitch(4),
    time: [
      changedMeaning('26.1', '"time query day" gives the ticks into the day, and no longer counts days', (words) => {
        if (words.size === 3 && textAt(words, 1) === 'query' && textAt(words, 2) === 'day') words.insert('repetition');
      }),
      migration('26.1', 'the time of day is that of the timeline minecraft:day', (words) => {
        if (textAt(words, 1) === 'query') renameWord(words.at(2), 'daytime>minecraft:day');
      }),
    ],
    weather: [
      changedMeaning('1.19.4', 'the duration of weather is in ticks, and no longer in seconds', (words) =>
        inSeconds(words.at(2)),
      ),
      migration('1.19.4', 'weather no longer takes 0 for a random duration', (words) => {
        if (textAt(words, 2) === '0') words.removeIf((word) => word.string === '0');
      }),
    ],
    worldborder: [
      migration('1.17', 'the world border is at most 59999968 wide', (words) => {
        const size = /^(?:add|set)$/.test(textAt(words, 1)) ? Number(textAt(words, 2)) : 0;
        if (Math.abs(size) > WIDEST_BORDER) words.at(2)?.become(String(Math.sign(size) * WIDEST_BORDER));
      }),
      changedMeaning('1.21.11', 'the times of the world border are in ticks, and no longer in seconds', (words) => {
        if (/^(?:add|set)$/.test(textAt(words, 1)) || textAt(words, 2) === 'time') inSeconds(words.at(3));
      }),
    ],
  };
}

const subjects = once(
  () => new Map(Object.entries(declare()).map(([name, migrations]) => [name, subject(() => ({ migrations }))])),
);

/** The history of the command of this name, if its words have one. */
export function wordsOfCommand(name: string): Subject | undefined {
  return subjects().get(name);
}
