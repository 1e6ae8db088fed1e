import type { Site } from '../core/finding.js';
import { HOLE } from '../core/value.js';
import { listed } from '../core/words.js';
import { LocatedText } from '../engine/located-text.js';
import { buildGraph } from '../semantics/graph/graph.js';
import type { Mention } from '../semantics/pass.js';
import { withText } from './document.js';
import type { Project } from './project.js';
import type { Match } from './search.js';
import { type PackSymbol, showSymbol } from './symbol.js';

const MOST_PLACES = 4;

function placesOf(sites: readonly Site[], project: Project): string {
  const names = sites.map(({ file, at }) => {
    const { line } = new LocatedText(withText(file, () => project.textOf(file))).location(at);
    return at ? `${file.path}:${line}` : file.path;
  });
  return listed([...new Set(names)], 'and', MOST_PLACES);
}

function fixedLength({ id }: Mention): number {
  return id.replaceAll(HOLE, '').length;
}

/** What a rename leaves as it is although it may mean the symbol. To change any of it would be a guess. */
export function caveatsOf(symbol: PackSymbol, matches: readonly Match[], project: Project): string[] {
  const { registry, id } = symbol;
  const graphs = project.stacks.map((stack) => stack.derive(buildGraph));
  const builders = graphs
    .flatMap((graph) => graph.buildersOf(registry, id))
    .sort((a, b) => fixedLength(b) - fixedLength(a));
  const spellings = matches.flatMap(({ file, offset, place }) =>
    place ? [] : { file, at: { start: offset, end: offset } },
  );
  const edited = new Set(matches.filter(({ file }) => file.diskPath !== undefined).map(({ file }) => file.path));
  const closed = [...graphs.flatMap((graph) => graph.mentionsOf(registry, id)), ...matches].filter(
    ({ file }) => !edited.has(file.path),
  );
  const name = showSymbol(symbol);
  const say = (sites: readonly Site[], what: string): string[] =>
    sites.length ? [`${what}, which was left as it is: ${placesOf(sites, project)}.`] : [];
  return [
    ...say(builders, `A macro may build ${name} from other text`),
    ...say(spellings, `${name} also stands in plain text, such as a macro's argument`),
    ...say(closed, `${name} is also named in a library, an archive, a script or a binary file`),
  ];
}
