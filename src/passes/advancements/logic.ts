/** Advancements that load, and that cannot do their job. */

import { groupBy } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { FileFinding } from '../../core/finding.js';
import { type Id, isVanilla, parseId, qualify } from '../../core/id.js';
import { suggesting } from '../../core/near-miss.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { isJudged } from '../../semantics/judged.js';
import { reportSuspects, type Suspect } from '../../semantics/names/suspects.js';
import type { Fact, FileContext, StackContext } from '../../semantics/pass.js';
import { ADVANCEMENT_CHANGE, changeTest } from './changes.js';
import { ungrantedAdvancement, unrevokedTrigger } from './rules.js';

interface Purpose {
  /** It is shown as a goal: it has a parent, is not hidden, and earning it is made known. */
  readonly isGoal: boolean;
  readonly hasDisplay: boolean;
  /** It tells players what to do. */
  readonly hasDescription: boolean;
  /** No player can earn it without a command. */
  readonly needsCommand: boolean;
  readonly reward: Id | undefined;
}

const PURPOSE = defineFact<Purpose>('advancement purpose');

/** A pack that leaves more of such goals ungranted uses them as signs, or is not finished. */
const GRANTED_FOR_EACH_LEFT = 2;

export function notePurpose(file: FileContext): void {
  const { json } = file;
  const criteria = valueAt(json, 'criteria');
  if (file.rejected || !isCompound(criteria)) return;
  const isImpossible = (name: Value): boolean =>
    qualify(stringOf(valueAt(criteria, String(name), 'trigger')) ?? '') === 'minecraft:impossible';
  const given = elementsOf(valueAt(json, 'requirements'));
  const groups = given.length ? given.map(elementsOf) : Object.keys(criteria).map((name) => [name]);
  const hasDisplay = valueAt(json, 'display') !== undefined;
  const isSilent = ['show_toast', 'announce_to_chat'].every((key) => valueAt(json, 'display', key) === false);
  const reward = stringOf(valueAt(json, 'rewards', 'function'));
  file.emit(PURPOSE, {
    isGoal:
      hasDisplay && valueAt(json, 'parent') !== undefined && valueAt(json, 'display', 'hidden') !== true && !isSilent,
    hasDisplay,
    hasDescription: valueAt(json, 'display', 'description') !== '',
    needsCommand: groups.some((group) => group.every(isImpossible)),
    reward: reward === undefined ? undefined : parseId(reward),
  });
}

function ungranted(purposes: readonly Fact<Purpose>[], context: StackContext): Suspect[] {
  // Overriding a vanilla advancement with an impossible one is how packs switch it off.
  const goals = purposes.filter(({ value, resource }) => value.isGoal && value.needsCommand && !isVanilla(resource.id));
  if (!goals.length || context.target.environment.modded) return [];
  const isGranted = changeTest('grant', context);
  return [...groupBy(goals, ({ resource }) => resource.pack).values()].flatMap((inPack) => {
    const left = inPack.filter(({ resource }) => !isGranted(resource.id));
    const isLikely =
      inPack.length - left.length >= left.length * GRANTED_FOR_EACH_LEFT && !context.workspace.worlds.length;
    return left.map(({ resource: { id, file, pack }, value }) =>
      unlessInText(id, context, {
        rule: ungrantedAdvancement,
        severity: isLikely && value.hasDescription && !pack.awaitsGeneration ? undefined : 'info',
        message: `only a command can grant ${id}, and none here does`,
        effect: 'players see it, and can never earn it',
        help: `run \`advancement grant @s only ${id}\` where it is earned`,
        file,
        at: { path: ['criteria'], key: true },
      }),
    );
  });
}

function unrevoked(purposes: readonly Fact<Purpose>[], context: StackContext): Suspect[] {
  const triggers = purposes.filter(
    ({ value }) => value.reward !== undefined && !value.hasDisplay && !value.needsCommand,
  );
  if (!triggers.length) return [];
  const byReward = groupBy(triggers, ({ value }) => value.reward);
  const rewards = new Map(purposes.map(({ resource, value }) => [resource.id, value.reward]));
  const isRevoked = changeTest('revoke', context);
  const revocations = context
    .facts(ADVANCEMENT_CHANGE)
    .filter(({ value }) => value.action === 'revoke' && value.isPlain);
  return [...groupBy(revocations, ({ resource }) => resource)].flatMap(([{ id, file }, [first, ...more]]) => {
    const [own, ...others] = byReward.get(id) ?? [];
    const theirs = first && rewards.get(first.value.id);
    if (!own || !theirs || theirs === id || others.length || more.length || isRevoked(own.resource.id)) return [];
    return unlessInText(own.resource.id, context, {
      rule: unrevokedTrigger,
      message: `this is the reward of ${own.resource.id}, but revokes ${first.value.id}`,
      effect: `nothing revokes ${own.resource.id}, so it fires only once for each player`,
      ...suggesting(own.resource.id),
      file,
      at: first.value.at,
      related: [
        { file: own.resource.file, at: { path: ['rewards', 'function'] }, message: 'the advancement that runs it' },
      ],
    });
  });
}

function timesNamed(context: StackContext): ReadonlyMap<Id, readonly unknown[]> {
  const changes = context.facts(ADVANCEMENT_CHANGE).filter(({ value }) => value.extent === 'only');
  return groupBy(changes, ({ value }) => value.id);
}

/** A click event or a command block may hold the command that is missed. */
function unlessInText(name: Id, context: StackContext, finding: FileFinding): Suspect {
  return { name, after: 'only ', known: context.derive(timesNamed).get(name)?.length ?? 0, finding };
}

export function checkLogic(context: StackContext): void {
  const purposes = context.facts(PURPOSE).filter(({ resource }) => resource.pack.linted && isJudged(resource, context));
  reportSuspects([...ungranted(purposes, context), ...unrevoked(purposes, context)], context);
}
