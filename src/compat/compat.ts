import { lintUnfolded } from '../analysis/once.js';
import { groupBy } from '../core/collections.js';
import type { PackCompat } from '../core/compat.js';
import type { Diagnostic } from '../core/diagnostic.js';
import type { SourceFile } from '../core/finding.js';
import { isCompound } from '../core/value.js';
import { declaredReleases } from '../engine/plan.js';
import { Project } from '../engine/project.js';
import { Draft } from '../fix/draft.js';
import { RELEASE_NAMES, releaseNamed } from '../game/releases.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import { ifReadable } from '../load/sources/faults.js';
import type { Pack } from '../load/workspace.js';
import { invalidPackFormat, otherVersionFolder } from '../passes/pack/rules.js';
import type { RunOptions } from '../policy/options.js';
import { readJsonDocument } from '../syntax/json/document.js';
import { type FormatFields, formatFields } from './metadata.js';
import { judgeReleases } from './verdict.js';

const EVERY_RELEASE = '..';

function withPackFormat(metadata: SourceFile, format: number): string | undefined {
  const document = ifReadable(() => readJsonDocument(metadata.text(), 'strict'));
  const root = document && 'value' in document ? document.value : undefined;
  if (!isCompound(root) || !isCompound(root.pack) || 'pack_format' in root.pack) return undefined;
  return JSON.stringify({ ...root, pack: { ...root.pack, pack_format: format } }, null, 2);
}

/** Older releases skip a pack that has no `pack_format`, which says nothing of whether its content would load. */
function loadableEverywhere(packs: readonly Pack[]): Draft {
  const draft = new Draft();
  for (const { metadataFile, formats, type } of packs) {
    if (type !== 'pack' || !formats || !metadataFile?.diskPath) continue;
    const text = withPackFormat(metadataFile, formats.min.major);
    if (text) draft.write(metadataFile.diskPath, Buffer.from(text));
  }
  return draft;
}

/** How pack.mcmeta words its claim does not count against a release that loads the pack all the same. */
function isAboutContent({ rule, severity }: Diagnostic): boolean {
  return severity === 'error' || (severity === 'warning' && rule !== invalidPackFormat.id);
}

function metadataFor({ type, formats }: Pack, supported: readonly string[]): FormatFields | null {
  const [oldest, newest] = [supported[0], supported.at(-1)].map((name) => releaseNamed(name ?? ''));
  return type === 'pack' && oldest && newest ? formatFields(oldest, newest, formats?.side ?? 'data') : null;
}

/** Says of each pack how it fares in every release, or in those of `options.mc`. Throws `UsageError`. */
export async function compat(given: RunOptions = {}): Promise<PackCompat[]> {
  // A release that passes over a folder never loads the pack cleanly.
  const rules = { [otherVersionFolder.id]: 'warning' as const, ...given.rules };
  const options = { ...given, rules, mc: given.mc ?? EVERY_RELEASE, baseline: undefined, changed: undefined };
  const project = await Project.open(options);
  const packs = project.workspace.packs.filter(({ linted }) => linted);
  const { diagnostics, target } = await viewingDraft(loadableEverywhere(project.workspace.packs), () =>
    lintUnfolded(options),
  );
  const byPack = groupBy(diagnostics.filter(isAboutContent), ({ file }) => project.packOf({ path: file }));
  const worldRelease = project.workspace.version && [project.workspace.version.release];
  return packs.map((pack) => {
    const declared = (declaredReleases(pack) ?? worldRelease ?? []).map(({ name }) => name);
    const { releases, supported } = judgeReleases(byPack.get(pack) ?? [], target.releases, declared, RELEASE_NAMES);
    return {
      name: pack.name,
      path: pack.source.path || '.',
      releases,
      declared,
      supported,
      metadata: metadataFor(pack, supported),
    };
  });
}
