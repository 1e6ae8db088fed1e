/** A line that names a missing predicate, modifier or loot table only failed. From 1.20.5 it drops its function. */
import { era } from '../core/era.js';
import { type Id, isVanilla } from '../core/id.js';
import type { Change } from '../schemas/commands/command.js';
import { crosses, type Journey } from '../schemas/vocabulary/migration.js';
import type { Command } from '../syntax/commands/command.js';
import type { Line } from '../syntax/commands/lines.js';
import type { Job } from './job.js';

const LOOKED_UP_AT_LOAD = era.since('1.20.5');
const KINDS = ['predicate', 'item_modifier', 'loot_table'];

/** Gives the change that comments a line out, if it has to go. */
export type DeadLineCheck = (command: Command, line: Line, journey: Journey) => Change | undefined;

/** The namespace with the first folder, which packs hardly ever share. */
function homeOf(kind: string, id: Id): string {
  return `${kind} ${id.replace(/\/.*|(?<=:)[^/]*$/, '')}`;
}

export function deadLineCheck(job: Job): DeadLineCheck {
  const homes = new Set(KINDS.flatMap((kind) => job.ofKind(kind).map(({ id }) => homeOf(kind, id))));
  const isMissing = (kind: string, id: Id): boolean =>
    !isVanilla(id) && homes.has(homeOf(kind, id)) && !job.defines(kind, id);
  return ({ clauses }, { start, pieces }, journey) => {
    if (pieces || !crosses(journey, LOOKED_UP_AT_LOAD)) return undefined;
    for (const { words, args } of clauses) {
      // A failure is stored, and so is something that the line did.
      if (words.startsWith('execute store') || words.startsWith('return') || words === 'execute summon') break;
      for (const argument of args) {
        if (argument.type !== 'id' || !isMissing(argument.registry ?? '', argument.value.id)) continue;
        journey.notes.push({
          release: LOOKED_UP_AT_LOAD.since,
          change: 'a missing predicate, item modifier or loot table drops the whole function',
          at: start,
          todo: `the line only ever failed, and was commented out: add ${argument.value.id}, or correct the id`,
        });
        return { start, end: start, text: '# ' };
      }
    }
    return undefined;
  };
}
