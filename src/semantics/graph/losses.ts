/** The words for what is dropped, and for what. */
import { groupBy } from '../../core/collections.js';
import type { Related } from '../../core/finding.js';
import { counted, listed } from '../../core/words.js';
import { VANILLA_TAGS_ARE_REQUIRED } from '../../game/behaviour/tags.js';
import { impactOfFailure } from '../../game/kinds.js';
import { nounOf } from '../../game/nouns.js';
import type { StackContext } from '../pass.js';
import { hasVanillaFile } from '../vanilla-files.js';
import { type Drop, findDrops } from './drops.js';

const MOST_NAMED = 4;
const LONGEST_CHAIN = 6;

export function isTagDrop({ registry }: Drop): boolean {
  return registry.startsWith('tags/');
}

function writtenId(drop: Drop): string {
  return isTagDrop(drop) ? `#${drop.id}` : drop.id;
}

function nounOfDrop(drop: Drop): string {
  return isTagDrop(drop) ? 'tag' : (drop.resource?.kind.noun ?? nounOf(drop.registry));
}

/** As in `the function demo:tick`. */
export function nameOfDrop(drop: Drop): string {
  return `the ${nounOfDrop(drop)} ${writtenId(drop)}`;
}

/** As in `with it go 2 functions (demo:a and demo:b) and the tag #minecraft:tick`. Nothing for none. */
export function describeFollowers(followers: readonly Drop[]): string[] {
  const groups = Array.from(groupBy(followers, nounOfDrop), ([noun, drops]) =>
    drops.length > 1
      ? `${counted(drops.length, noun)} (${listed(drops.map(writtenId), 'and', MOST_NAMED)})`
      : nameOfDrop(drops[0] as Drop),
  );
  return groups.length ? [`with it ${followers.length > 1 ? 'go' : 'goes'} ${listed(groups, 'and')}`] : [];
}

/** One of them without which the world does not open. */
export function findFatal(lost: readonly Drop[], context: StackContext): Drop | undefined {
  const { target } = context;
  return lost.find((drop) =>
    isTagDrop(drop)
      ? target.has(VANILLA_TAGS_ARE_REQUIRED) && hasVanillaFile(drop.registry, drop.id, context)
      : drop.resource && impactOfFailure(drop.resource.kind, target) === 'start',
  );
}

function stepOf(drop: Drop, context: StackContext): Related[] {
  const { resource, at, cause } = drop;
  if (!resource) return [];
  const message = cause
    ? `${writtenId(drop)} needs ${nameOfDrop(cause)}`
    : (context.rejection(resource)?.message ?? 'this entry is missing or leads in a circle');
  return [{ file: resource.file, at, message }];
}

/** Each step from a drop down to the fault that it starts with. Of a long chain, the first steps and the last. */
export function chainOf(drop: Drop, context: StackContext): Related[] {
  const steps: Drop[] = [];
  for (let step = drop; step.cause && steps.length < LONGEST_CHAIN; step = step.cause) steps.push(step);
  return [...steps, context.derive(findDrops).rootOf(drop)].flatMap((step) => stepOf(step, context));
}
