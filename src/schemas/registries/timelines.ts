import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, qualify } from '../../core/id.js';
import { isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { chance, refuse } from '../common/basics.js';
import {
  anyId,
  asInt,
  bool,
  either,
  float,
  id,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  refine,
  type Schema,
  since,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { attributeTracks } from '../worldgen/attributes.js';

interface TimeMarker {
  readonly clock: Id;
  readonly marker: Id;
  readonly at: Place;
}

export const TIME_MARKER = defineFact<TimeMarker>('time-marker');

const easing = lazy(() => {
  const curves = 'back bounce circ cubic elastic expo quad quart quint sine'.split(' ');
  const names = ['in', 'out', 'in_out'].flatMap((end) => curves.map((curve) => `${end}_${curve}`));
  const controls = refine(list(float(), 4, 4), (points, walk) => {
    for (const index of [0, 2]) walk.child(index, chance, valueAt(points, index) ?? 0);
  });
  return either(oneOf('constant', 'linear', ...names), struct({ cubic_bezier: controls }));
});

function ticksOf(keyframes: Value | undefined): number[] {
  return Array.isArray(keyframes) ? keyframes.map((keyframe) => asInt(valueAt(keyframe, 'ticks')) ?? 0) : [];
}

function checkOrder(keyframes: Value, walk: Walk): void {
  const ticks = ticksOf(keyframes);
  const early = ticks.findIndex((tick, index) => tick < (ticks[index - 1] ?? tick));
  if (early >= 0) {
    refuse(
      walk,
      [early, 'ticks'],
      `the keyframe at tick ${ticks[early]} follows a later one`,
      'order keyframes by "ticks"',
    );
    return;
  }
  // The game's count lets three through, unless there are no others.
  const most = ticks[0] === ticks.at(-1) ? 2 : 3;
  const crowded = ticks.findIndex((tick, index) => tick === ticks[index - most]);
  if (crowded >= 0)
    refuse(walk, [crowded, 'ticks'], `too many keyframes lie on tick ${ticks[crowded]}`, 'keep two at most');
}

function entriesOf(value: Value | undefined): [string, Value][] {
  return isCompound(value) ? Object.entries(value) : [];
}

function checkTimes(timeline: Value, walk: Walk): void {
  const period = asInt(valueAt(timeline, 'period_ticks')) ?? Infinity;
  const clock = stringOf(valueAt(timeline, 'clock'));
  for (const [name, marker] of entriesOf(valueAt(timeline, 'time_markers'))) {
    const tick = asInt(valueAt(marker, 'ticks') ?? marker) ?? 0;
    const below = ['time_markers', name];
    if (tick >= period) refuse(walk, below, `the marker at tick ${tick} must lie before the period ends at ${period}`);
    if (clock) walk.emit(TIME_MARKER, { clock: qualify(clock), marker: qualify(name), at: walk.here(...below) });
  }
  for (const [name, track] of entriesOf(valueAt(timeline, 'tracks'))) {
    const ticks = ticksOf(valueAt(track, 'keyframes'));
    const late = ticks.findIndex((tick) => tick > period);
    if (late < 0) continue;
    const message = `the keyframe at tick ${ticks[late]} lies past the end of the period at ${period}`;
    refuse(walk, ['tracks', name, 'keyframes', late, 'ticks'], message);
  }
}

export const timeline: Schema = lazy(() => {
  const track = (value: Schema): Schema =>
    struct({ ease: opt(easing), keyframes: refine(list(struct({ ticks: int(0), value }), 1), checkOrder) });
  const marker = either(int(0), struct({ ticks: int(0), show_in_commands: opt(bool) }));
  const fields = struct({
    period_ticks: opt(int(1)),
    clock: since('26.1', id('world_clock')),
    time_markers: since('26.1', opt(map(anyId, marker))),
    tracks: opt(attributeTracks(track)),
  });
  return refine(fields, checkTimes);
});
