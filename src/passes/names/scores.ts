/** Scores that are only read, only set or only reset, judged by holder and objective. */

import { groupBy } from '../../core/collections.js';
import type { Finding, Related } from '../../core/finding.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { findCallees } from '../../semantics/functions/callees.js';
import { isJudged } from '../../semantics/judged.js';
import type { Suspect } from '../../semantics/names/suspects.js';
import type { Fact, StackContext } from '../../semantics/pass.js';
import { findAbsentPacks } from './absent-packs.js';
import { ledgerOf } from './ledger.js';
import { OBJECTIVE_CREATION } from './objective-criteria.js';
import { unreadScore, unsetScore } from './rules.js';
import { DISPLAY, Did, ENTITIES, READ, SCORES, type ScoreUses, WRITTEN } from './score-uses.js';
import { buildScoreboard, type Score, type Scoreboard } from './scoreboard.js';
import { differsByOneWord } from './twins.js';

const PLAYER_NAME = /^\w{3,16}$/;
const CONSTANT = /^\W*-?\d+$/;
/** An objective with more one-sided scores than one in this many is for inputs, outputs or settings. */
const SOUND_FOR_EACH_ODD = 8;

/** More doubtful scores than this are the pack's way of doing things. */
const MOST_REMARKS = 20;

function siteOf({ resource, at }: Score, message: string): Related {
  return { file: resource.file, at, message };
}

function nameOf({ holder, objective }: Score): string {
  return `the score of ${quote(holder)} in ${quote(objective)}`;
}

function isConstant({ holder, did }: Score): boolean {
  return did >= Did.operand && CONSTANT.test(holder) && /[1-9]/.test(holder);
}

class ScoreJudge {
  readonly suspects: Suspect[] = [];
  private readonly board: Scoreboard;
  private readonly creations: ReadonlyMap<string, readonly Fact<{ readonly criterion: string }>[]>;

  constructor(private readonly context: StackContext) {
    this.board = context.derive(buildScoreboard);
    this.creations = groupBy(context.facts(OBJECTIVE_CREATION), ({ value }) => value.name);
    for (const [objective, scores] of this.board.objectives) {
      const made = this.creations.get(objective);
      const isOwn = made?.every(({ value, resource }) => value.criterion === 'dummy' && resource.pack.linted);
      // A pack also creates another's objective, only to see what that one has put there.
      const isFilled = isOwn && [...scores.values()].some(({ did }) => did & WRITTEN);
      if (isFilled && !objective.includes(HOLE)) this.judge(objective, scores);
    }
  }

  private judge(objective: string, all: ReadonlyMap<string, Score>): void {
    const { board } = this;
    const scores = [...all.values()].filter(
      ({ holder }) => holder !== ENTITIES && holder !== DISPLAY && !holder.includes(HOLE),
    );
    // A selector reaches a holder only if that is a player's name.
    const lacks = (deeds: number, { holder, did }: Score): boolean =>
      !(did & deeds) &&
      !board.mayDo(deeds, objective, holder) &&
      !(PLAYER_NAME.test(holder) && !CONSTANT.test(holder) && board.mayDo(deeds, objective, ENTITIES));
    const unset = scores.filter((score) => score.did & READ && lacks(WRITTEN, score));
    const unread = board.mayDo(READ, objective, DISPLAY) ? [] : scores.filter((score) => lacks(READ, score));
    const areFew = (odd: readonly Score[]): boolean => odd.length <= Math.max(1, scores.length / SOUND_FOR_EACH_ODD);
    // Constants that are mostly unset were set by hand in the world.
    const isKeptHere = unset.length * 2 <= scores.length;
    for (const score of unset) {
      const isTelling = areFew(unset) || (isKeptHere && isConstant(score));
      if (isTelling && this.isOpenTo(score)) this.judgeUnset(score);
    }
    const lost = unread.filter(({ did }) => did === Did.reset || did & Did.compute);
    for (const score of areFew(lost) ? lost.slice(0, MOST_REMARKS) : [])
      if (this.isOpenTo(score)) this.judgeUnread(score, scores);
  }

  private isOpenTo({ resource, holder }: Score): boolean {
    const { context } = this;
    if (!resource.pack.linted || !isJudged(resource, context)) return false;
    return !ledgerOf('holder', context).isNamedOutside(holder) && !context.derive(findAbsentPacks).claims(holder);
  }

  private judgeUnset(score: Score): void {
    const { holder, objective, did } = score;
    const elsewhere = this.board.scoresOf(holder).filter((other) => other.did & WRITTEN);
    const [other] = elsewhere;
    const { pack } = score.resource;
    const isMisplaced =
      elsewhere.length === 1 && this.creations.get(objective)?.some(({ resource }) => resource.pack === pack);
    const isLikely = isMisplaced || ((isConstant(score) || did >= Did.divide) && !pack.awaitsGeneration);
    const finding: Finding = {
      rule: unsetScore,
      severity: isLikely && !this.context.workspace.worlds.length ? undefined : 'info',
      impact: did >= Did.divide ? 'run' : undefined,
      message: `nothing here sets ${nameOf(score)}`,
      effect:
        did >= Did.divide
          ? 'it counts as 0, so the division fails'
          : did >= Did.operand
            ? 'it counts as 0'
            : 'no test of it passes',
      help: other
        ? `${holder} has a score in ${other.objective}; is that objective meant?`
        : 'set it before it is read, such as on load',
      related: other && [siteOf(other, `its score in ${other.objective} is used here`)],
    };
    this.add(score, `${holder} ${objective}`, score.count, finding);
  }

  /** A lost result is a fault, and not just idle, where the holder that was meant shows. */
  private judgeUnread(score: Score, neighbours: readonly Score[]): void {
    const { holder, objective, did, resource } = score;
    const uses = this.context.derive(scoresByFunction).get(resource);
    const beside = uses?.get(objective);
    const readNext = beside?.get(holder)?.readNext;
    const isSetByMacro = this.context.derive(findCallees).macrosOf({ id: resource.id, isTag: false }).length > 0;
    const isReset = did === Did.reset;
    const isMeant = (other: Score): boolean => {
      const here = beside?.get(other.holder)?.did ?? 0;
      const isAllItDoes = uses?.size === 1 && beside?.size === 1 && isSetByMacro;
      const fits = isReset
        ? here & Did.compute && !(other.did & Did.reset)
        : isAllItDoes || (readNext === other.holder && !(here & WRITTEN));
      return Boolean(fits && other.did & READ) && differsByOneWord(holder, other.holder);
    };
    const meant = neighbours.find(isMeant);
    if (isReset && !meant) return;
    const known = this.board.scoresOf(holder).reduce((sum, { count }) => sum + count, 0);
    this.add(score, holder, known, {
      rule: unreadScore,
      severity: meant ? undefined : 'info',
      message: isReset ? `${nameOf(score)} is reset, but never set or read` : `nothing here reads ${nameOf(score)}`,
      effect: isReset ? `the score of ${meant?.holder} stays` : 'the value is lost',
      help: meant && `did you mean ${meant.holder}?`,
      meant: meant?.holder,
      related: meant && [siteOf(meant, `${meant.holder} is read here`)],
    });
  }

  private add({ resource, at }: Score, name: string, known: number, finding: Finding): void {
    this.suspects.push({ name, known, finding: { ...finding, file: resource.file, at } });
  }
}

function scoresByFunction(context: StackContext): ReadonlyMap<Score['resource'], ScoreUses> {
  return new Map(context.facts(SCORES).map(({ resource, value }) => [resource, value]));
}

export function oneSidedScores(context: StackContext): Suspect[] {
  const { suspects } = new ScoreJudge(context);
  const likely = suspects.filter(({ finding }) => !finding.severity);
  return suspects.length - likely.length > MOST_REMARKS ? likely : suspects;
}
