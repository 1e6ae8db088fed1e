import { getOrMake } from '../../core/collections.js';
import type { Site } from '../../core/finding.js';
import { type Id, qualify } from '../../core/id.js';
import { isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { WORLD_WILL_NOT_OPEN } from '../../game/kinds.js';
import { TIME_MARKER } from '../../schemas/registries/timelines.js';
import type { StackContext } from '../../semantics/pass.js';
import { hasVanillaFile, vanillaFile } from '../../semantics/vanilla-files.js';
import { duplicateTimeMarker } from './rules.js';

interface Definition {
  readonly timeline: Id;
  /** Undefined in a timeline of the game. */
  readonly site: Site | undefined;
}

/** Without `--game`: the one timeline of the game that has markers, all on the overworld's clock. */
const DAY = { timeline: 'minecraft:day', markers: 'day noon night midnight wake_up_from_sleep roll_village_siege' };

function builtInTimeline(name: Id, context: StackContext): Value | undefined {
  if (name !== DAY.timeline || context.stack.winner('timeline', name) || !hasVanillaFile('timeline', name, context))
    return undefined;
  return { clock: 'overworld', time_markers: Object.fromEntries(DAY.markers.split(' ').map((marker) => [marker, 0])) };
}

function vanillaDefinitions(context: StackContext): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const name of context.target.data.list('timeline')?.ids ?? []) {
    const json = vanillaFile('timeline', name, context) ?? builtInTimeline(name, context);
    const clock = stringOf(valueAt(json, 'clock'));
    const markers = valueAt(json, 'time_markers');
    if (!clock || !isCompound(markers)) continue;
    for (const marker of Object.keys(markers)) {
      definitions.set(`${qualify(clock)} ${qualify(marker)}`, { timeline: name, site: undefined });
    }
  }
  return definitions;
}

export function findDuplicateTimeMarkers(context: StackContext): void {
  const markers = context.facts(TIME_MARKER).filter(({ resource }) => !context.isConditional(resource));
  if (!markers.length) return;
  const definitions = vanillaDefinitions(context);
  // Libraries come first, so that a clash is reported in a pack that is linted.
  markers.sort((a, b) => Number(a.resource.pack.linted) - Number(b.resource.pack.linted));
  for (const { value, resource } of markers) {
    const site = { file: resource.file, at: value.at };
    const first = getOrMake(definitions, `${value.clock} ${value.marker}`, () => ({ timeline: resource.id, site }));
    if (first.timeline === resource.id) continue;
    context.report({
      ...site,
      rule: duplicateTimeMarker,
      message: `the timeline ${first.timeline} already defines the marker ${value.marker} on the clock ${value.clock}`,
      effect: WORLD_WILL_NOT_OPEN,
      help: 'give one of them another name',
      related: first.site && [{ ...first.site, message: 'it is defined here too' }],
    });
  }
}
