/** What a command names that exists, or might, but that the lookups which it is parsed with do not offer. */
import type { Span } from '../../core/finding.js';
import { type Id, qualify } from '../../core/id.js';
import { quote } from '../../core/words.js';
import { nounOf } from '../../game/nouns.js';
import type { CommandContext } from '../../schemas/vocabulary/commands.js';
import { switchedOff } from '../../schemas/vocabulary/experiments.js';
import { unknownId } from '../../schemas/vocabulary/rules.js';
import type { Argument, ArgumentOf, Clause } from '../../syntax/commands/command.js';
import type { IdToken } from '../../syntax/commands/values.js';
import { hasHole } from '../../syntax/reader.js';

function reportIfOff(context: CommandContext, registry: string, id: Id, { start, end }: Span, written?: string): void {
  const off = switchedOff(context, registry, id, written);
  // One that does not exist at all is reported as that.
  if (!off || (written === undefined && context.ids.status(registry, id) !== 'present')) return;
  const finding = { ...off.finding, fix: undefined, at: { start, end } };
  if (off.isCertain) context.reject({ ...finding, severity: 'error' });
  else context.report({ ...finding, effect: 'in a world without the experiment, the game cannot parse the command' });
}

function checkEnabled(context: CommandContext, registry: string | undefined, token: IdToken | undefined): void {
  if (registry && token && !token.isTag) reportIfOff(context, registry, token.id, token);
}

/** `*` is any text, and `?` any character. */
function matches(pattern: string, id: Id): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < id.length; ) {
    if (pattern[at] === '*') [star, resume] = [at++, index];
    else if (pattern[at] === '?' || pattern[at] === id[index]) [at, index] = [at + 1, index + 1];
    else if (star < 0) return false;
    else [at, index] = [star + 1, ++resume];
  }
  return !/[^*]/.test(pattern.slice(at));
}

/** Any pack may add a match, so all of them must be known. */
function checkPattern(context: CommandContext, { registry, value, start, end }: ArgumentOf<'word'>): void {
  const { complete, modded } = context.target.environment;
  if (!registry || !complete || modded || hasHole(value)) return;
  const pattern = qualify(value);
  if ([...context.ids.all(registry)].some((id) => matches(pattern, id))) return;
  context.reject({ rule: unknownId, at: { start, end }, message: `no ${nounOf(registry)} matches ${quote(value)}` });
}

/** Selectors, particles and statistics go to the whole registry, so they take what is switched off. */
export function checkAvailable(argument: Argument, context: CommandContext): void {
  if (argument.type === 'block' || argument.type === 'item') checkEnabled(context, argument.type, argument.value.id);
  else if (argument.type === 'id' && argument.parser === 'resource')
    checkEnabled(context, argument.registry, argument.value);
  else if (argument.type === 'word' && argument.parser === 'resource_selector') checkPattern(context, argument);
}

export function checkGameRuleAvailable(clause: Clause, context: CommandContext): void {
  if (!clause.words.startsWith('gamerule ')) return;
  const name = clause.words.slice('gamerule '.length);
  reportIfOff(context, 'game_rule', qualify(name), clause, name);
}
