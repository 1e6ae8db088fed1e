import { type Environment, loadConditions, type Truth, type zenscript } from '../../plugin-api.js';

const { all, isInstalled, not } = loadConditions;

interface Preprocessed {
  /** What certainly remains of the script. */
  readonly tokens: readonly zenscript.Token[];
  /** Whether more may remain. */
  readonly isPartial: boolean;
}

function truthOf([test, ...words]: readonly string[], environment: Environment): Truth {
  const hasMods = (): Truth => all(words.map((mod) => isInstalled(mod, environment)));
  switch (test) {
    case 'noload':
    case 'false':
      return false;
    case 'modloaded':
      return hasMods();
    case 'modnotloaded':
      return not(hasMods());
    case 'modloader':
      return environment.loader && words.includes(environment.loader === 'quilt' ? 'fabric' : environment.loader);
    case 'loader':
      // Other loaders, such as ContentTweaker's, have brackets of their own.
      return words.some((name) => name === 'crafttweaker' || name === 'tags') || undefined;
    case 'true':
    case 'side':
      return true;
    default:
      return undefined;
  }
}

/** These decide on the whole file. `replace` rewrites it, so its text cannot be judged. */
const FILE_TESTS = new Set(['noload', 'modloaded', 'modnotloaded', 'modloader', 'loader', 'replace']);

/** Applies `#noload`, `#modloaded`, `#onlyif` and the like. */
export function preprocess(written: readonly zenscript.Token[], environment: Environment): Preprocessed {
  const tokens: zenscript.Token[] = [];
  const fileTruths: Truth[] = [];
  const regions: Truth[] = [true];
  let isPartial = false;
  for (const token of written) {
    if (token.type !== 'directive') {
      if (regions.at(-1)) tokens.push(token);
      else isPartial ||= regions.at(-1) === undefined;
      continue;
    }
    const words = token.text.slice(1).trimEnd().toLowerCase().split(/\s+/);
    const [name = '', ...rest] = words;
    if (FILE_TESTS.has(name)) fileTruths.push(truthOf(words, environment));
    else if (name === 'onlyif' && rest.includes('#endif')) isPartial = true;
    else if (name === 'onlyif') regions.push(all([regions.at(-1), truthOf(rest, environment)]));
    else if (name === 'endif' && regions.length > 1) {
      regions.pop();
      isPartial ||= rest.length > 0;
    }
  }
  const loads = all(fileTruths);
  return loads ? { tokens, isPartial } : { tokens: [], isPartial: loads === undefined };
}
