import { listed } from './words.js';

/** Names that are neighbours in `all` form one run. */
export function runsOf(names: readonly string[], all: readonly string[]): string[][] {
  const runs: string[][] = [];
  let previous = Number.NaN;
  for (const name of names) {
    const index = all.indexOf(name);
    if (index === previous + 1) runs.at(-1)?.push(name);
    else runs.push([name]);
    previous = index;
  }
  return runs;
}

/** `1.20.1`, or `1.19 to 1.20.1 and 1.21.4`. */
export function describeReleases(names: readonly string[], all: readonly string[] = names): string {
  return listed(
    runsOf(names, all).map((run) => (run.length === 1 ? `${run[0]}` : `${run[0]} to ${run.at(-1)}`)),
    'and',
  );
}
