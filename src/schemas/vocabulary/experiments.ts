import type { Finding } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { ENABLED_FEATURES, flagBehind } from '../../game/data/experiments.js';
import { nounOf } from '../../game/nouns.js';
import { experimentalId } from './rules.js';
import type { Scope } from './walk.js';

interface SwitchedOff {
  /** It has no place and no effect yet. */
  readonly finding: Finding;
  /** Nothing that packlint cannot see could switch it on. */
  readonly isCertain: boolean;
}

/** What to say of an id that belongs to an experiment which neither the world nor a pack enables. */
export function switchedOff({ ids, target }: Scope, registry: string, id: Id, written = id): SwitchedOff | undefined {
  const flag = flagBehind(registry, id, target);
  const status = flag && ids.status(ENABLED_FEATURES, flag);
  if (!status || status === 'present') return undefined;
  const finding = {
    rule: experimentalId,
    message: `the ${nounOf(registry)} ${written} is experimental`,
    versioned: true,
    help: `if the pack is for worlds with that experiment, add "features": {"enabled": ["${flag}"]} to pack.mcmeta`,
  };
  return { finding, isCertain: status === 'absent' };
}
