import type { Diagnostic } from '../core/diagnostic.js';
import { counted } from '../core/words.js';
import { RELEASE_NAMES } from '../game/releases.js';

const TOO_NEW = /(?:was added in|takes this from) (\d[\d.]*\d)/;
/** Fewer are slips of their own. */
const FEWEST_TELLING = 10;

/** The game loads a pack whatever format it declares, so authors often leave an old one in place. */
export function noticeOfStaleFormat(diagnostics: readonly Diagnostic[]): string[] {
  const needed = diagnostics.flatMap(({ severity, message, help }) =>
    severity === 'error' ? (TOO_NEW.exec(`${message} ${help}`)?.[1] ?? []) : [],
  );
  if (needed.length < FEWEST_TELLING) return [];
  const names = new Set(needed);
  const newest = RELEASE_NAMES.findLast((name) => names.has(name));
  const errors = counted(needed.length, 'error');
  return newest ? [`${errors} are about things from later releases; if the format is stale, try --mc ${newest}.`] : [];
}
