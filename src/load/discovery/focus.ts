import { isWithin } from '../paths.js';

function longestAround(shown: string, paths: ReadonlySet<string>): number {
  let longest = -1;
  for (const outer of paths) if (outer.length > longest && isWithin(shown, outer)) longest = outer.length;
  return longest;
}

/** What the user asked about. The world or modpack around it is loaded too, but only as its library. */
export class Focus {
  /** Folders and archives whose packs are all linted. */
  readonly linted = new Set<string>();
  readonly libraries = new Set<string>();
  /** Packs that were given themselves or by one of their files, and so are linted even if switched off. */
  readonly named = new Set<string>();

  constructor(readonly cwd: string) {}

  /** Of a path that is given both ways, such as `. --with libs`, the closer one decides. */
  covers(shown: string): boolean {
    return longestAround(shown, this.linted) >= Math.max(0, longestAround(shown, this.libraries));
  }

  isLibrary(shown: string): boolean {
    return longestAround(shown, this.libraries) >= 0 && !this.covers(shown);
  }

  names(shown: string): boolean {
    return this.named.has(shown);
  }

  isGiven(shown: string): boolean {
    return this.linted.has(shown) || this.libraries.has(shown);
  }

  /** Whether anything that was given lies in this folder, or the other way round. */
  touches(shown: string): boolean {
    const given = [...this.linted, ...this.libraries];
    return given.some((path) => isWithin(path, shown) || isWithin(shown, path));
  }
}
