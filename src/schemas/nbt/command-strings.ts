import { defineFact } from '../../core/fact.js';
import type { Finding } from '../../core/finding.js';
import { quote } from '../../core/words.js';
import { parseCommand } from '../../game/commands/parse.js';
import { lazy, type Schema, type Scope, string, type Walk } from '../vocabulary/index.js';
import { brokenCommandString } from './rules.js';
import { unlessMatching } from './saved-data.js';

type Refusal = Pick<Finding, 'message' | 'help'>;

/** Says why the game refuses a command whose syntax is right. Without it, only syntax is checked. */
export const COMMAND_JUDGE = defineFact<(text: string, scope: Scope) => Refusal | undefined>('command judge');

/** A command that runs later, perhaps on a server with plugins and for a player with any rights. */
export function checkCommandString(written: string, walk: Walk): void {
  const text = written.trim().replace(/^\//, '');
  if (!text) return;
  const { fault } = parseCommand(text, walk.target);
  if (fault?.kind === 'unknown-command') return;
  const refusal = walk.provided(COMMAND_JUDGE)?.(text, walk.scope) ?? fault;
  if (!refusal) return;
  walk.warn({
    rule: brokenCommandString,
    message: `the command ${quote(written)} cannot run: ${refusal.message}`,
    effect: 'it loads, but fails when it is used',
    help: refusal.help,
  });
}

export const commandString: Schema = lazy(() => unlessMatching(string('a command', checkCommandString)));
