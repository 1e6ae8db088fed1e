import { getOrMake } from '../../../core/collections.js';
import { Clock, type Version, versionName } from '../../../core/era.js';
import { vanillaGrammar } from '../../../game/commands/parse.js';
import { familyStarts } from '../../../game/releases.js';
import { matchCommand } from '../../../syntax/commands/match.js';
import type { Fault } from '../../../syntax/reader.js';

/** The line is parsed once more for each of some thirty releases. */
const LONGEST_RETRIED = 32_000;

/** In a range, a line fails in one release after another. */
const turningPoints = new Map<string, readonly Version[]>();
const MOST_REMEMBERED = 5000;

/** The releases that start or stop taking a line. */
function turningPointsOf(text: string): Version[] {
  const versions = familyStarts();
  const parses = versions.map((version) => !matchCommand(text, vanillaGrammar(), new Clock(version)).fault);
  return versions.filter((_, index) => index > 0 && parses[index] !== parses[index - 1]);
}

/** Adds to a fault that other releases do not have which those are, where nothing more exact is known. */
export function withOtherReleases(text: string, fault: Fault, clock: Clock): Fault {
  const isExplained = fault.era || fault.isExtensible || fault.meant;
  if (isExplained || fault.kind === 'unknown-command' || fault.kind === 'incomplete') return fault;
  if (text.length > LONGEST_RETRIED) return fault;
  if (turningPoints.size > MOST_REMEMBERED) turningPoints.clear();
  const changes = getOrMake(turningPoints, text, turningPointsOf);
  const next = changes.find((version) => clock.has({ since: 0, until: version }));
  const change = next ?? changes.at(-1);
  if (change === undefined) return fault;
  const remark = `the game takes this ${next ? 'from' : 'only before'} ${versionName(change)}${next ? ' on' : ''}`;
  return { ...fault, help: fault.help ? `${fault.help}; ${remark}` : remark };
}
