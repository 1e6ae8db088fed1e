//AUTO

import { addTo, getOrMake } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Finding, Outcome, Place, Site } from '../../core/finding.js';
import { cycles } from '../../core/graph.js';
import { type Id, isVanilla, qualify } from '../../core/id.js';
import { elementsOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { listed } from '../../core/words.js';
import { FEATURES_ARE_SORTED, FEATURES_ARE_SORTED_LATE } from '../../game/behaviour/worldgen.js';
import { FATAL } from '../../game/kinds.js';
import type { Resource } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import { GENERATION_STEPS } from '../../schemas/worldgen/structures.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import { vanillaFile } from '../../semantics/vanilla-files.js';
import { type BiomeGroup, biomeGroups, membersOf } from './biome-sources.js';
import { featureOrderCycle } from './rules.js';

/** For each step, its features as written. One that is written out equals no other, and is null. */
type Steps = readonly (string | readonly (string | null)[])[];

/** What one biome places in one step. */
interface Sequence {
  readonly biome: Id;
  /** Undefined for a biome of the game. */
  readonly resource: Resource | undefined;
  readonly features: readonly Id[];
  readonly placeOf: (index: number) => Place;
}

/** That a biome puts one feature before another, each given by its index in the sequence. */
interface Claim {
  readonly sequence: Sequence;
  readonly earlier: number;
  readonly later: number;
}

const BIOME_FEATURES = defineFact<Steps>('biome-features');

function stepsOf(biome: Value | undefined): Steps {
  return elementsOf(valueAt(biome, 'features')).map(
    (step) => stringOf(step) ?? elementsOf(step).map((entry) => stringOf(entry) ?? null),
  );
}

export function noteBiomeFeatures(file: FileContext): void {
  if (file.target.has(FEATURES_ARE_SORTED)) file.emit(BIOME_FEATURES, stepsOf(file.json));
}

function sequencesOf(biome: Id, resource: Resource | undefined, steps: Steps, context: StackContext): Sequence[] {
  return steps.map((entries, step) => {
    if (typeof entries === 'string') {
      const features = membersOf('worldgen/placed_feature', entries, context);
      return { biome, resource, features, placeOf: () => ({ path: ['features', step] }) };
    }
    const named = entries.flatMap((name, index) => (name === null ? [] : [{ feature: qualify(name), index }]));
    const placeOf = (at: number): Place => ({ path: ['features', step, named[at]?.index ?? 0] });
    return { biome, resource, features: named.map(({ feature }) => feature), placeOf };
  });
}

/** Tells a cycle in as few claims as it can: each goes as far round as any one biome does. */
function claimsOf(cycle: readonly Id[], sequences: readonly Sequence[]): Claim[] {
  const stops = new Map(cycle.map((feature, index) => [feature, index || cycle.length]));
  const claims: Claim[] = [];
  for (let reached = 0; reached < cycle.length; ) {
    const from = cycle[reached] as Id;
    let best: Claim | undefined;
    for (const sequence of sequences) {
      const earlier = sequence.features.indexOf(from);
      if (earlier < 0) continue;
      for (let later = earlier + 1; later < sequence.features.length; later++) {
        const stop = stops.get(sequence.features[later] as Id) ?? 0;
        if (stop <= reached) continue;
        reached = stop;
        best = { sequence, earlier, later };
      }
    }
    if (!best) break;
    claims.push(best);
  }
  return claims;
}

function findCycles(sequences: readonly Sequence[]): Claim[][] {
  const successors = new Map<Id, Set<Id>>();
  for (const { features } of sequences) {
    for (let index = 1; index < features.length; index++) {
      getOrMake(successors, features[index - 1] as Id, () => new Set()).add(features[index] as Id);
    }
  }
  return cycles(successors.keys(), (feature) => successors.get(feature) ?? []).map((cycle) =>
    claimsOf(cycle, sequences),
  );
}

function describe({ sequence: { biome, features }, earlier, later }: Claim): string {
  if (features[earlier] === features[later]) return `${biome} has ${features[earlier]} twice`;
  return `${biome} puts ${features[earlier]} before ${features[later]}`;
}

function siteOf({ sequence, later }: Claim): Site | undefined {
  return sequence.resource && { file: sequence.resource.file, at: sequence.placeOf(later) };
}

/** How many biomes put the two features of a claim in the same order. The odd one out is the one to change. */
function supportFor({ sequence, earlier, later }: Claim, sequences: readonly Sequence[]): number {
  return sequences.filter(({ features }) => {
    const first = features.indexOf(sequence.features[earlier] as Id);
    return first >= 0 && features.includes(sequence.features[later] as Id, first + 1);
  }).length;
}

function blame(claims: readonly Claim[], sequences: readonly Sequence[]): Claim | undefined {
  const ours = claims.filter(({ sequence }) => sequence.resource?.pack.linted);
  const support = new Map(ours.map((claim) => [claim, supportFor(claim, sequences)]));
  return ours.reverse().sort((a, b) => (support.get(a) ?? 0) - (support.get(b) ?? 0))[0];
}

function describeCycle(
  claims: readonly Claim[],
  blamed: Claim | undefined,
  step: number,
  group: BiomeGroup | undefined,
): Omit<Finding, 'effect'> {
  const start = blamed ? claims.indexOf(blamed) : 0;
  const told = [...claims.slice(start), ...claims.slice(0, start)];
  const related = told.flatMap((claim) => {
    const site = claim === blamed ? undefined : siteOf(claim);
    return site ? [{ ...site, message: describe(claim) }] : [];
  });
  if (blamed && group?.site) related.push({ ...group.site, message: `the biomes of ${group.dimension}` });
  const where = `step ${GENERATION_STEPS[step] ?? step}${group ? ` of ${group.dimension}` : ''}`;
  return {
    rule: featureOrderCycle,
    message: `no order of features fits the ${where}: ${listed(told.map(describe), 'and', 12)}`,
    help:
      claims.length === 1
        ? 'name it once, or give a copy of the placed feature an id of its own'
        : 'list the features that biomes share in the same order in each, or give one biome its own copy of a placed feature',
    related,
  };
}

function outcomeOf(group: BiomeGroup | undefined, context: StackContext): Outcome {
  if (!group)
    return { effect: 'no dimension here has this biome, but one that gets it will crash the game', impact: 'none' };
  if (!context.target.has(FEATURES_ARE_SORTED_LATE)) return FATAL;
  return { effect: 'the game crashes when it generates a chunk of that dimension', impact: 'run' };
}

function noteUnseenBiomes(group: BiomeGroup, context: StackContext): void {
  const packOf = (biome: Id): Pack | undefined => context.stack.winner('worldgen/biome', biome)?.pack;
  const isUnseen = (biome: Id): boolean =>
    isVanilla(biome) && !packOf(biome) && !vanillaFile('worldgen/biome', biome, context);
  const members = [...group.biomes];
  if (!members.some((biome) => packOf(biome)?.linted) || !members.some(isUnseen)) return;
  context.notice(
    "The order of features was not compared with that in the game's own biomes. Give --game to include them.",
  );
}

export function checkFeatureOrder(context: StackContext): void {
  const facts = context.facts(BIOME_FEATURES).filter(({ resource }) => !context.isConditional(resource));
  if (!context.target.has(FEATURES_ARE_SORTED) || !(facts.length || context.stack.ofKind('dimension').size)) return;
  const biomes = new Map(
    facts.map(({ resource, value }) => [resource.id, sequencesOf(resource.id, resource, value, context)]),
  );
  const unplaced = new Set(biomes.keys());
  const vanilla = (biome: Id): Sequence[] =>
    sequencesOf(biome, undefined, stepsOf(vanillaFile('worldgen/biome', biome, context)), context);
  const reported = new Set<string>();
  const check = (members: Iterable<Id>, group: BiomeGroup | undefined): void => {
    const steps = new Map<number, Sequence[]>();
    for (const biome of members) {
      unplaced.delete(biome);
      for (const [step, sequence] of getOrMake(biomes, biome, vanilla).entries()) addTo(steps, step, sequence);
    }
    for (const [step, sequences] of steps) {
      for (const claims of findCycles(sequences)) {
        const blamed = blame(claims, sequences);
        const site = blamed ? siteOf(blamed) : group?.site;
        const key = `${step} ${claims.map(describe).sort()}`;
        if (!site || reported.has(key)) continue;
        reported.add(key);
        const severity = group ? undefined : 'warning';
        context.report({
          ...describeCycle(claims, blamed, step, group),
          ...site,
          severity,
          ...outcomeOf(group, context),
        });
      }
    }
  };
  for (const group of biomeGroups(context)) {
    check(group.biomes, group);
    noteUnseenBiomes(group, context);
  }
  for (const biome of [...unplaced]) check([biome], undefined);
}
