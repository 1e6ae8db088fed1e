/** A bound of the game's that some mods do away with. `later-ids` is that an id of a later release does not exist. */
export type GameLimit = 'pool-weight' | 'model-angle' | 'model-size' | 'later-ids';

interface KnownMod {
  readonly name: string;
  /** How its id, its files and its pages are called, in lower case and with letters only. `*` ends a prefix. */
  readonly spellings: readonly string[];
  readonly lifts: readonly GameLimit[];
}

const KNOWN_MODS: readonly KnownMod[] = [
  // All of YUNG's structure mods need the library.
  { name: "YUNG's API", spellings: ['yungs*'], lifts: ['pool-weight'] },
  { name: 'Repurposed Structures', spellings: ['repurposedstructures'], lifts: ['pool-weight'] },
  { name: 'Dungeon Now Loading', spellings: ['dungeonnowloading'], lifts: ['pool-weight'] },
  { name: 'Puzzle', spellings: ['puzzle'], lifts: ['model-angle', 'model-size'] },
  { name: 'Vanilla Backport', spellings: ['vanillabackport'], lifts: ['later-ids'] },
];

/** `YungsApi-1.20-Fabric-4.0.5.jar` and `yungs-api` are both `yungsapi`. */
function spellingOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[-_ +.]+(?:(?:mc|v)?\d|(?:neo)?forge|fabric|quilt|client|common|server|jar|json|toml|pw\b).*$/, '')
    .replace(/[^a-z]/g, '');
}

/** The limits that these mods lift. A name may be an id, a slug, or the name of a jar or a config file. */
export function limitsLiftedBy(names: Iterable<string>): GameLimit[] {
  const present = Array.from(names, spellingOf);
  const isPresent = (spelling: string): boolean =>
    present.some((name) => (spelling.endsWith('*') ? name.startsWith(spelling.slice(0, -1)) : name === spelling));
  return [...new Set(KNOWN_MODS.flatMap(({ spellings, lifts }) => (spellings.some(isPresent) ? lifts : [])))];
}
