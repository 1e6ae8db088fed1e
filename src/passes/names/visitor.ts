import type { Span } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { CRITERION_USE } from '../../schemas/names.js';
import { mayReturn } from '../../semantics/commands/executor.js';
import type { CommandVisitor, LineContext } from '../../semantics/commands/visitor.js';
import { NAMES, type NameKind, type Role } from '../../semantics/names/uses.js';
import type { FileContext, VisitorFactory } from '../../semantics/pass.js';
import {
  type Argument,
  type ArgumentOf,
  argumentOf,
  type Clause,
  type Command,
} from '../../syntax/commands/command.js';
import type { Selector } from '../../syntax/commands/values.js';
import { DISPLAYED_OBJECTIVE } from './displayed.js';
import { recordEntityTags, recordTagsIn, recordText, recordTriggers } from './in-data.js';
import { recordStorage } from './in-storage.js';
import { EXCLUDED_TEAM, noteCopy, REMOVED_NAME } from './leftovers.js';
import { OBJECTIVE_CREATION } from './objective-criteria.js';
import { Recorder } from './recorder.js';
import { SCORES } from './score-uses.js';
import { TAG_USES } from './tag-uses.js';

/** The clauses whose first argument of a word's type is a name that they make or take away. */
const NAMING_CLAUSES: ReadonlyMap<string, readonly [NameKind, Role]> = new Map([
  ['scoreboard objectives add', ['objective', 'write']],
  ['team add', ['team', 'write']],
  ['tag add', ['tag', 'write']],
  ['tag remove', ['tag', 'read']],
]);
/** Packs remove what older versions of themselves made. */
const CLEAN_UP: ReadonlyMap<string, NameKind> = new Map([
  ['scoreboard objectives remove', 'objective'],
  ['team remove', 'team'],
  ['bossbar remove', 'bossbar'],
]);
const CHANGES_SCORE = /^(?:scoreboard players (?:set|add|remove|operation|enable)|execute store)/;
const DEMANDING_CLAUSES: ReadonlyMap<string, 'triggeredAt' | 'changedAt'> = new Map([
  ...['trigger', 'trigger add', 'trigger set', 'scoreboard players enable'].map(
    (words) => [words, 'triggeredAt'] as const,
  ),
  ...['set', 'add', 'remove', 'operation'].map((action) => [`scoreboard players ${action}`, 'changedAt'] as const),
]);

function wordOf(argument: Argument | undefined): string {
  return argument?.type === 'word' ? argument.value : HOLE;
}

class NamesVisitor implements CommandVisitor {
  private recorder: Recorder | undefined;

  constructor(private readonly file: FileContext) {}

  command(command: Command, line: LineContext): void {
    for (const clause of command.clauses) {
      const removed = CLEAN_UP.get(clause.words);
      if (removed) {
        const [name] = clause.args;
        line.emit(REMOVED_NAME, `${removed} ${name?.type === 'id' ? name.value.id : wordOf(name)}`);
        continue;
      }
      if (clause.words === 'scoreboard objectives setdisplay' && clause.args[1])
        line.emit(DISPLAYED_OBJECTIVE, wordOf(clause.args[1]));
      this.recorder ??= new Recorder(line);
      this.recorder.scores.clause(clause, command);
      this.recorder.tags.clause(clause, command);
      noteCopy(clause, command, line);
      this.recordNaming(clause, line, this.recorder);
      for (let index = 0; index < clause.args.length; index++)
        this.recordArgument(clause.args[index] as Argument, clause, command, line, this.recorder);
    }
    this.recorder?.scores.endCommand();
    if (this.recorder?.found.storages) this.recorder.mayHaveReturned ||= mayReturn(command);
  }

  private recordNaming(clause: Clause, line: LineContext, recorder: Recorder): void {
    const naming = NAMING_CLAUSES.get(clause.words);
    if (!naming) return;
    const name = clause.args[naming[0] === 'tag' ? 1 : 0];
    recorder.name(naming[0], wordOf(name), naming[1], name ?? clause);
    if (naming[0] !== 'objective') return;
    const criterion = wordOf(clause.args[1]);
    const at = line.place(name ?? clause);
    line.emit(OBJECTIVE_CREATION, { name: wordOf(name), criterion: criterion.includes(HOLE) ? HOLE : criterion, at });
  }

  private recordArgument(
    argument: Argument,
    clause: Clause,
    command: Command,
    line: LineContext,
    recorder: Recorder,
  ): void {
    switch (argument.type) {
      case 'selector':
        this.recordSelector(argument.value, line, recorder);
        break;
      case 'message':
        for (const selector of argument.value) this.recordSelector(selector, line, recorder);
        break;
      case 'word':
        if (argument.parser === 'objective' || argument.parser === 'team') {
          recorder.name(argument.parser, argument.value, 'read', argument);
          const demand = argument.name === 'sourceObjective' ? undefined : DEMANDING_CLAUSES.get(clause.words);
          if (demand) recorder.demand(argument.value, demand, argument);
        } else if (argument.name === 'criterion')
          this.recordCriterion(argumentOf(clause, 'advancement', 'id')?.value.id, argument.value, argument, line);
        break;
      case 'name':
        this.recordHolder(argument, clause, recorder);
        break;
      case 'id':
        if (argument.registry === 'storage') recordStorage(argument, clause, command, recorder);
        else if (argument.registry === 'bossbar')
          recorder.name('bossbar', argument.value.id, clause.words === 'bossbar add' ? 'write' : 'read', argument);
        break;
      case 'data':
        this.recordData(argument, clause, command, recorder);
        break;
    }
  }

  private recordSelector(selector: Selector, line: LineContext, recorder: Recorder): void {
    recorder.tags.selector(selector);
    for (const option of selector.options) {
      if (option.key === 'team' && option.negated) line.emit(EXCLUDED_TEAM, option.value);
      if (option.key === 'tag' || option.key === 'team') recorder.name(option.key, option.value, 'read', option);
      else if (option.key === 'nbt') recordTagsIn(option.value.value, 'read', option, recorder);
      else if (option.key === 'scores')
        for (const { objective } of option.value) recorder.name('objective', objective.text, 'read', objective);
      else if (option.key === 'advancements') {
        for (const { advancement, criteria } of option.value)
          for (const name of criteria) this.recordCriterion(advancement.id, name.text, name, line);
      }
    }
  }

  private recordCriterion(advancement: Id | undefined, criterion: string, at: Span, line: LineContext): void {
    if (advancement && !criterion.includes(HOLE))
      line.emit(CRITERION_USE, { advancement, criterion, at: line.place(at) });
  }

  private recordHolder(holder: ArgumentOf<'name'>, { words }: Clause, recorder: Recorder): void {
    if (holder.parser !== 'score_holder' || holder.value === '*' || words.startsWith('team') || words.endsWith('reset'))
      return;
    const isChanged = holder.name === 'targets' && CHANGES_SCORE.test(words);
    recorder.name('holder', holder.value, isChanged ? 'write' : 'read', holder);
  }

  private recordData(data: ArgumentOf<'data'>, { words, args }: Clause, { text }: Command, recorder: Recorder): void {
    const { value } = data.value;
    if (data.parser === 'component') {
      if (text.includes('objective', data.start) || text.includes('storage', data.start))
        recordText(value, data, recorder);
      if (text.includes('trigger ', data.start)) recordTriggers(text, data, recorder);
    } else if (text.includes('Tags')) {
      const key = args[1]?.type === 'path' ? args[1].value.findLast((node) => node.type === 'key') : undefined;
      if (key?.key === 'Tags') recordEntityTags(value, 'write', data, recorder);
      else recordTagsIn(value, words.startsWith('execute') ? 'read' : 'write', data, recorder);
    }
  }

  end(): void {
    const { found, scores, tags } = this.recorder ?? {};
    if (found) this.file.emit(NAMES, found);
    if (scores?.found.size) this.file.emit(SCORES, scores.found);
    if (tags?.found.size) this.file.emit(TAG_USES, [...tags.found.values()]);
  }
}

export const namesVisitor: VisitorFactory = (file) => new NamesVisitor(file);
