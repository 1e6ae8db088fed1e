import { groupBy } from '../core/collections.js';
import type { Dump, DumpedResource, DumpedTag } from '../core/dump.js';
import { counted, listed } from '../core/words.js';
import { aligned, paletteFor, printable } from './terminal-text.js';

interface Section {
  readonly title: string;
  readonly rows: readonly (readonly string[])[];
}

const STATUS_NOTES = { loaded: [], rejected: ['does not load'], conditional: ['depends on a load condition'] };

function resourceRow({ id, pack, overrides, status }: DumpedResource): string[] {
  const replaced = overrides.length ? [`overrides ${listed(overrides, 'and', Infinity)}`] : [];
  return [id, [pack, ...replaced, ...STATUS_NOTES[status]].join('; ')];
}

function tagSection({ registry, id, dropped, entries, unknownTags }: DumpedTag): Section {
  return {
    title: `#${id} (${registry} tag, ${dropped ? 'dropped' : counted(entries.length, 'entry', 'entries')})`,
    rows: [
      ...entries.map((entry) => [entry.id, entry.via === id ? entry.pack : `${entry.pack}, through #${entry.via}`]),
      ...unknownTags.map((tag) => [`#${tag}`, 'may hold more; --game, --with or --registry-dump would say']),
    ],
  };
}

function sectionsOf({ resources, tags, recipes, conflicts }: Dump): Section[] {
  const conflictRows = conflicts.map((conflict) => [
    conflict.recipes.join(' and '),
    [...new Set(conflict.inputs)].join(', '),
  ]);
  return [
    ...Array.from(
      groupBy(resources, ({ kind }) => kind),
      ([kind, all]) => ({ title: `${kind} (${all.length})`, rows: all.map(resourceRow) }),
    ),
    ...tags.map(tagSection),
    ...Object.entries(recipes).map(([type, ids]) => ({
      title: `recipes of type ${type} (${ids.length})`,
      rows: ids.map((id) => [id]),
    })),
    ...(conflicts.length ? [{ title: `recipes with the same inputs (${conflicts.length})`, rows: conflictRows }] : []),
  ];
}

export function dumpText(dump: Dump, color: boolean): string {
  const { bold, dim } = paletteFor(color);
  const sections = sectionsOf(dump).map(({ title, rows }) => {
    const cells = aligned(rows.map((row) => row.map(printable)));
    return [bold(printable(title)), ...cells.map(([name, note]) => `  ${name}${note ? `  ${dim(note)}` : ''}`)].join(
      '\n',
    );
  });
  const heading = `Minecraft ${dump.release} (${dump.reason}); packs from lowest to highest: ${dump.packs.join(', ')}`;
  return `${[printable(heading), ...sections].join('\n\n')}\n`;
}
