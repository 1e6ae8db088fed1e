import { getOrMake, groupBy, once } from '../../core/collections.js';
import { fitsPattern } from '../../core/holes.js';
import { HOLE } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';
import { SCORES, type ScoreUse } from './score-uses.js';

/** One holder's score in one objective, across the stack, with its most telling use. */
export interface Score extends ScoreUse {
  readonly objective: string;
  readonly holder: string;
  resource: Resource;
  /** How many functions use it. */
  functions: number;
}

/** Every score that the functions of the stack name. */
export class Scoreboard {
  readonly objectives = new Map<string, Map<string, Score>>();
  private readonly patterns: Score[] = [];
  private readonly patternsByObjective = new Map<string, readonly Score[]>();
  private readonly byHolder = once(() =>
    groupBy(
      [...this.objectives.values()].flatMap((scores) => [...scores.values()]),
      ({ holder }) => holder,
    ),
  );

  constructor(context: StackContext) {
    for (const { value, resource } of context.facts(SCORES)) {
      for (const [objective, uses] of value) {
        const scores = getOrMake(this.objectives, objective, () => new Map<string, Score>());
        for (const [holder, use] of uses) this.merge(scores, objective, holder, use, resource);
      }
    }
  }

  private merge(
    scores: Map<string, Score>,
    objective: string,
    holder: string,
    use: ScoreUse,
    resource: Resource,
  ): void {
    const score = scores.get(holder);
    if (!score) {
      const made = { did: use.did, count: use.count, at: use.at, objective, holder, resource, functions: 1 };
      scores.set(holder, made);
      if (holder.includes(HOLE) || objective.includes(HOLE)) this.patterns.push(made);
      return;
    }
    if (use.did > score.did) Object.assign(score, { at: use.at, resource });
    score.did |= use.did;
    score.count += use.count;
    score.functions++;
  }

  /** The holder's scores in all objectives. */
  scoresOf(holder: string): readonly Score[] {
    return this.byHolder().get(holder) ?? [];
  }

  /** Whether a command, or a macro that may build the names, does any of `deeds` with a score. */
  mayDo(deeds: number, objective: string, holder: string): boolean {
    if ((this.objectives.get(objective)?.get(holder)?.did ?? 0) & deeds) return true;
    return getOrMake(this.patternsByObjective, objective, () =>
      this.patterns.filter((pattern) => fitsPattern(pattern.objective, objective)),
    ).some((pattern) => pattern.did & deeds && fitsPattern(pattern.holder, holder));
  }
}

export function buildScoreboard(context: StackContext): Scoreboard {
  return new Scoreboard(context);
}
