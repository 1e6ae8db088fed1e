import { groupBy } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { namespaceOf } from '../core/id.js';
import { counted } from '../core/words.js';
import type { Settings } from './settings.js';

/** Beyond this many, the same words on further lines tell nothing new. */
const MOST_REPEATS = 10;
/** The same within one data file, where a generator repeats one slip dozens of times. */
const MOST_IN_DATA_FILE = 3;
/** Beyond this many, the ids are no slips: they are optional, generated, or in a pack that is not here. */
const MOST_MISSING = 20;
const NAMESPACE_OF_FILE = /(?:^|\/)data\/([^/]+)\/functions?\//;

/** A warning that stands for others, or one of those. */
type Folds = Map<Diagnostic, Diagnostic>;

function fold([first, ...others]: readonly Diagnostic[], note: string, folds: Folds): void {
  if (!first) return;
  const shown = folds.get(first) ?? first;
  folds.set(first, { ...shown, effect: [shown.effect, note].filter(Boolean).join('; ') });
  for (const other of others) folds.set(other, { ...other, severity: 'info' });
}

/** An id with a likely meaning, or a function that its own namespace calls, is a slip however many there are. */
function mayLieElsewhere({ missing, help, file }: Diagnostic): boolean {
  if (!missing || help) return false;
  return missing.registry !== 'function' || namespaceOf(missing.id) !== NAMESPACE_OF_FILE.exec(file)?.[1];
}

/** A script is written by hand, so each of a few repeats is its own slip. */
function isInScript({ file }: Diagnostic): boolean {
  return /\.[jt]s$/.test(file);
}

function isInFunction({ file }: Diagnostic): boolean {
  return file.endsWith('.mcfunction');
}

/**
 * Across data files only a key that a generator or a habit repeats is a flood, or a block that many structures were
 * built with. Each slip is still worth its warning.
 */
function mayFlood(warning: Diagnostic): boolean {
  return (
    isInFunction(warning) ||
    warning.file.endsWith('.nbt') ||
    (warning.rule === 'unknown-key' && !warning.fix && !warning.meant)
  );
}

/** Only warnings that say the same and cost the same stand for each other, so a harmless one hides no harmful one. */
function sortOf({ pack, rule, message, effect, impact, help }: Diagnostic): string {
  return [pack, rule, message, effect, impact, help].join('\n');
}

function foldRepeats(same: readonly Diagnostic[], folds: Folds): void {
  const isFlood = same.length > MOST_REPEATS && same.every(mayFlood);
  const inData = isFlood ? [] : same.filter((warning) => !isInFunction(warning) && !warning.fix);
  const inOneFile = [...groupBy(inData, ({ file }) => file).values()].filter(
    (repeats) => repeats.length > (repeats.some(isInScript) ? MOST_REPEATS : MOST_IN_DATA_FILE),
  );
  for (const repeats of isFlood ? [same] : inOneFile)
    fold(repeats, `the same in ${counted(repeats.length - 1, 'more place')} is counted as info`, folds);
}

/** Makes one warning of a flood, and info of the rest. A rule whose severity the user set is left alone. */
export function foldFloods(diagnostics: readonly Diagnostic[], settings: Settings): Diagnostic[] {
  const folds: Folds = new Map();
  const warnings = diagnostics.filter(
    (each) => each.severity === 'warning' && !settings.settingFor(each.file, each.rule),
  );
  for (const same of groupBy(warnings, sortOf).values()) foldRepeats(same, folds);
  const privileged = warnings.filter(
    (each) => each.rule === 'permission-level' && folds.get(each)?.severity !== 'info',
  );
  // A pack with so many is written for a server that raises the level, and one setting settles them all.
  for (const alike of groupBy(privileged, ({ pack }) => pack).values()) {
    if (alike.length > MOST_REPEATS) fold(alike, `${alike.length - 1} more such commands are counted as info`, folds);
  }
  const lacking = warnings.filter(
    (warning) => isInFunction(warning) && folds.get(warning)?.severity !== 'info' && mayLieElsewhere(warning),
  );
  const sourceOf = ({ missing }: Diagnostic): string => `${missing?.registry} ${namespaceOf(missing?.id ?? '')}`;
  for (const alike of groupBy(lacking, sourceOf).values()) {
    const ids = new Set(alike.map(({ missing }) => missing?.id)).size;
    if (ids > MOST_MISSING) fold(alike, `${ids - 1} more that this namespace lacks are counted as info`, folds);
  }
  return diagnostics.map((diagnostic) => folds.get(diagnostic) ?? diagnostic);
}
