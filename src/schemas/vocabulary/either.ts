import type { Clock } from '../../core/era.js';
import type { Compound, Value } from '../../core/value.js';
import { listed } from '../../core/words.js';
import type { FieldSet } from './field-set.js';
import { closedGate } from './gates.js';
import { missingField, wrongType } from './rules.js';
import { type Schema, Type, typeOf } from './schema.js';
import type { Issue, Walk } from './walk.js';
import { around, swallowed } from './wrappers.js';

/** How badly an alternative fits: failures first, and among them those that say it is the wrong shape altogether. */
function misfit(issues: readonly Issue[], depth: number): number {
  let score = 0;
  for (const issue of issues) {
    const aboutShape = issue.path.length <= depth + (issue.key ? 1 : 0);
    score += !aboutShape ? 1 : issue.fails && (issue.rule === missingField || issue.rule === wrongType) ? 1000 : 100;
  }
  return issues.some((issue) => issue.fails && issue.escape !== 'validation') ? score + 1e9 : score;
}

class Either implements Schema {
  constructor(private readonly alternatives: readonly Schema[]) {}

  check(value: Value, walk: Walk): void {
    const type = typeOf(value);
    let only: Schema | undefined;
    for (const alternative of this.alternatives) {
      if (!(alternative.types(walk) & type)) continue;
      if (only) {
        this.keepBestFit(value, walk);
        return;
      }
      only = alternative;
    }
    if (only) only.check(value, walk);
    else this.refuse(value, walk);
  }

  /** Leaves the issues and facts of the alternative that fits best, and returns it. Each is tried only once. */
  private keepBestFit(value: Value, walk: Walk): Schema | undefined {
    const type = typeOf(value);
    const mark = walk.mark();
    let best: { schema: Schema; score: number; issues: Issue[]; facts: Walk['facts'] } | undefined;
    for (const schema of this.alternatives) {
      if (!(schema.types(walk) & type)) continue;
      schema.check(value, walk);
      if (walk.issues.length === mark.issues) return schema;
      const issues = walk.issues.splice(mark.issues);
      const facts = walk.facts.splice(mark.facts);
      const score = misfit(issues, walk.path.length);
      if (!best || score < best.score) best = { schema, score, issues, facts };
    }
    for (const issue of best?.issues ?? []) walk.issues.push(issue);
    for (const fact of best?.facts ?? []) walk.facts.push(fact);
    return best?.schema;
  }

  private refuse(value: Value, walk: Walk): void {
    const present = this.alternatives.filter((alternative) => alternative.types(walk));
    const text = present.find((alternative) => alternative.types(walk) & Type.string);
    if (text && walk.reading === 'hand' && typeOf(value) & (Type.number | Type.boolean)) {
      text.check(value, walk);
      return;
    }
    const expected = listed([...new Set(present.map((alternative) => alternative.describe(walk.target)))], 'or');
    walk.failType(expected, value);
  }

  gather(value: Compound, walk: Walk, into: FieldSet): void {
    const objects = this.alternatives.filter((alternative) => alternative.types(walk) & Type.object);
    const mark = walk.mark();
    const best = objects.length > 1 ? this.keepBestFit(value, walk) : objects[0];
    walk.rewind(mark);
    if (best) into.add(best, value, walk);
  }

  types(walk: Walk): number {
    let types = 0;
    for (const alternative of this.alternatives) types |= alternative.types(walk);
    return types;
  }

  describe(clock: Clock): string {
    const present = this.alternatives.filter((alternative) => !closedGate(alternative, clock));
    return listed([...new Set(present.map((alternative) => alternative.describe(clock)))], 'or');
  }
}

/** The first alternative that fits. If none does, the faults of the one that comes closest. They may be gated. */
export function either(...alternatives: readonly Schema[]): Schema {
  return new Either(alternatives);
}

/**
 * `first` wherever it decodes, however badly it fits, and otherwise `second`, as the game's `Codec.either` has it.
 * Where neither does, the faults of `blamed` are reported.
 */
export function orElse(first: Schema, second: Schema, blamed: 'first' | 'second' = 'first'): Schema {
  return around(first, (value, walk) => {
    const mark = walk.mark();
    first.check(value, walk);
    if (
      walk.decodedSince(mark.issues) ||
      walk.issues.slice(mark.issues).some(({ escape: passing }) => passing === 'thrown' || passing === 'crash')
    )
      return;
    const issues = walk.issues.splice(mark.issues);
    walk.rewind(mark);
    second.check(value, walk);
    if (blamed === 'second' || walk.decodedSince(mark.issues)) return;
    walk.rewind(mark);
    for (const issue of issues) walk.issues.push(issue);
  });
}

/** Whether a value would decode. Nothing is reported. */
export function decodes(schema: Schema, value: Value, walk: Walk): boolean {
  const mark = walk.mark();
  schema.check(value, walk);
  const fits = walk.decodedSince(mark.issues);
  walk.rewind(mark);
  return fits;
}

/** As `swallowed`, where hand-written code first takes the value as `read`, and refuses one that is not even that. */
export function swallowedOnceRead(read: Schema, schema: Schema, effect: string): Schema {
  const forgiven = swallowed(schema, effect);
  return around(schema, (value, walk) =>
    (walk.reading === 'hand' && !decodes(read, value, walk) ? read : forgiven).check(value, walk),
  );
}
