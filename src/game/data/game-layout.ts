import { UsageError } from '../../core/errors.js';
import type { Value } from '../../core/value.js';

/** The files of a jar or of data-generator output. A `Source` is one. */
export interface GameFiles {
  readonly path: string;
  files(folder?: string): readonly string[];
  hasFile(path: string): boolean;
  file(path: string): { bytes(): Buffer; text(): string };
  archive(path: string): GameFiles;
}

/** Files that a game has and a pack does not. The last is all that marks a 1.13 jar. */
const LANDMARKS = ['reports/registries.json', 'reports/blocks.json', 'version.json', 'data/.mcassetsroot'];

/** The game's own files, by their paths from where `data/` and `reports/` lie. */
export class GameLayout {
  constructor(
    private readonly source: GameFiles,
    private readonly root: string,
  ) {}

  has(path: string): boolean {
    return this.source.hasFile(this.root + path);
  }

  /** The paths of the files below a folder, from that folder. */
  below(folder: string): string[] {
    const prefix = this.root + folder;
    return this.source.files(prefix).map((path) => path.slice(prefix.length + 1));
  }

  json(path: string): Value | undefined {
    if (!this.has(path)) return undefined;
    const text = this.source.file(this.root + path).text();
    try {
      return JSON.parse(text);
    } catch {
      throw new UsageError(`${path} in ${this.source.path}, given to --game, is damaged: it is not JSON.`);
    }
  }
}

/** The folder that holds the game's files, with its slash: none, or one such as the generator's `generated/`. */
function rootOf(source: GameFiles): string | undefined {
  if (LANDMARKS.some((path) => source.hasFile(path))) return '';
  // A generator that was run without --reports leaves only its cache beside the data.
  if (source.files('.cache').length && source.files('data/minecraft').length) return '';
  const roots = new Set(source.files().flatMap((path) => /^(.*\/)reports\/blocks\.json$/.exec(path)?.[1] ?? []));
  if (roots.size > 1) throw new UsageError(`${source.path} holds the data of several games; give --game one of them.`);
  return [...roots][0];
}

/** Finds the game in a jar, in the bundle that a server jar has been since 1.18, or in data-generator output. */
export function layoutOf(given: GameFiles): GameLayout {
  const bundled = given.files('META-INF/versions').find((path) => path.endsWith('.jar'));
  const source = bundled ? given.archive(bundled) : given;
  const root = rootOf(source);
  const layout = root === undefined ? undefined : new GameLayout(source, root);
  if (layout && (layout.has('reports/blocks.json') || layout.below('data/minecraft').length)) return layout;
  const isLauncher =
    given.hasFile('install.properties') ||
    given.files('META-INF').some((path) => /download-context|\.patch$/.test(path));
  throw new UsageError(
    isLauncher || layout
      ? `${given.path} holds no vanilla data; give --game Mojang's own client or server jar, of 1.13 or later.`
      : `${given.path} is not a client jar, a server jar or data-generator output, which --game needs; for a pack or a mod, use --with.`,
  );
}
