import { groupBy } from '../../core/collections.js';
import type { Finding, SourceFile, Span } from '../../core/finding.js';
import { isVanilla, namespaceOf } from '../../core/id.js';
import { listed } from '../../core/words.js';
import type { Loader } from '../../game/target.js';
import { escapePattern } from '../../load/java-pattern.js';
import type { Installation } from '../../load/mods/installation.js';
import { ifReadable } from '../../load/sources/faults.js';
import type { StackContext } from '../../semantics/pass.js';
import { DependencyCheck, LOADER_NAMES } from './dependencies.js';
import { type LoadedMod, LoadedMods } from './loaded-mods.js';
import { checkModMetadata } from './metadata.js';
import { duplicateMod, wrongGameVersion, wrongLoader } from './rules.js';

/** Where a metadata file first quotes a mod id, outside a comment. */
function spanOfId(file: SourceFile, id: string): Span | undefined {
  const match = new RegExp(`^([^#\\n]*?["'])${escapePattern(id)}["']`, 'm').exec(ifReadable(() => file.text()) ?? '');
  const start = match && match.index + (match[1] as string).length;
  return start === null ? undefined : { start, end: start + id.length };
}

function checkLoaders({ foreign }: LoadedMods, loader: Loader, context: StackContext): void {
  for (const { source, metadata } of foreign) {
    const makers = listed(
      metadata.map((each) => LOADER_NAMES[each.loader]),
      'and',
    );
    context.reportInLibrary({
      rule: wrongLoader,
      file: metadata[0]?.file ?? source.file(''),
      message: `${source.name} is a mod for ${makers}, but the loader is ${LOADER_NAMES[loader]}`,
      effect: 'the loader skips the jar',
      help: `install its ${LOADER_NAMES[loader]} build for this version`,
    });
  }
}

function checkDuplicates({ mods }: LoadedMods, context: StackContext): void {
  const firstOfJar = [
    ...groupBy(
      mods.filter((mod) => !mod.isNested),
      (mod) => mod.jar,
    ).values(),
  ].map(([first]) => first as LoadedMod);
  for (const [id, [first, ...others]] of groupBy(firstOfJar, (mod) => mod.id)) {
    for (const { metadata, jar } of others) {
      context.reportInLibrary({
        rule: duplicateMod,
        file: metadata.file,
        at: spanOfId(metadata.file, id),
        message: `the mod ${id} is installed twice, as ${first?.jar.source.name} and ${jar.source.name}`,
        effect: 'the loader takes only one of them, or refuses to start',
        help: 'delete the older jar',
        related: first && [{ file: first.metadata.file, message: 'the other copy' }],
      });
    }
  }
}

function checkDependencies(
  installation: Installation,
  loaded: LoadedMods,
  loader: Loader,
  context: StackContext,
): void {
  const check = new DependencyCheck(installation, loaded, loader, context.target);
  for (const mod of loaded.unavoidable(loader, installation.isWhole)) {
    const findings = mod.dependencies.flatMap((dependency): Finding | [] => {
      const finding = check.check(mod, dependency);
      return finding ? { ...finding, at: spanOfId(mod.metadata.file, dependency.id) } : [];
    });
    // A mod for another game version asks for that version's loader and libraries too.
    const cause = findings.find(({ rule }) => rule === wrongGameVersion);
    for (const finding of cause ? [cause] : findings) context.reportInLibrary({ ...finding, file: mod.metadata.file });
  }
}

/** A registry dump comes from the running game, so a mod in it is installed, whether or not its jar is here. */
function showsOtherMods({ ids, target: { environment } }: StackContext): boolean {
  if (!environment.hasDump) return false;
  return [...ids.all('item')].some(
    (id) => !isVanilla(id) && namespaceOf(id) !== 'kubejs' && !environment.mods.has(namespaceOf(id)),
  );
}

export function checkInstallations(context: StackContext): void {
  const { loader } = context.target.environment;
  for (const metadata of context.workspace.ownMods) checkModMetadata(metadata, true, context);
  for (const found of context.workspace.installations) {
    const installation = found.isWhole && showsOtherMods(context) ? { ...found, isWhole: false } : found;
    if (!loader) {
      context.notice(
        'The mods do not show which loader runs them, so their dependencies were not checked; --loader would say.',
      );
      continue;
    }
    const loaded = new LoadedMods(installation, loader, context.target);
    if (!installation.hasBridge) checkLoaders(loaded, loader, context);
    for (const metadata of loaded.metadata) checkModMetadata(metadata, false, context);
    checkDuplicates(loaded, context);
    checkDependencies(installation, loaded, loader, context);
    if (!installation.isWhole) context.notice('Not every mod is here to be read, so no dependency was called missing.');
  }
}
