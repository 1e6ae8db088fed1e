import { groupBy } from '../core/collections.js';
import type { PackCompat } from '../core/compat.js';
import { UnreadableFile } from '../core/errors.js';
import type { SourceFile } from '../core/finding.js';
import { isCompound } from '../core/value.js';
import { declaredReleases } from '../engine/plan.js';
import { Project } from '../engine/project.js';
import { Draft } from '../fix/draft.js';
import { NEWEST, RELEASE_NAMES, RELEASES, type Release, releaseNamed } from '../game/releases.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import type { Pack } from '../load/workspace.js';
import { lint } from '../policy/lint.js';
import type { RunOptions } from '../policy/options.js';
import { readJsonDocument } from '../syntax/json/document.js';
import { type FormatFields, formatFields } from './metadata.js';
import { judgeReleases } from './verdict.js';

const EVERY_RELEASE = '..';

function withFormats(metadata: SourceFile, fields: FormatFields): string | undefined {
  try {
    const document = readJsonDocument(metadata.text(), 'strict');
    const root = 'value' in document ? document.value : undefined;
    if (!isCompound(root) || !isCompound(root.pack)) return undefined;
    return JSON.stringify({ ...root, pack: { ...root.pack, ...fields } }, null, 2);
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

/** The claim in pack.mcmeta is what is in question, so it must not be what keeps a release from loading the pack. */
function claimingEveryRelease(packs: readonly Pack[]): Draft {
  const draft = new Draft();
  for (const { metadataFile, formats, type } of packs) {
    if (type !== 'pack' || !metadataFile?.diskPath) continue;
    const text = withFormats(metadataFile, formatFields(RELEASES[0] as Release, NEWEST, formats?.side ?? 'data'));
    if (text) draft.write(metadataFile.diskPath, Buffer.from(text));
  }
  return draft;
}

function metadataFor({ type, formats }: Pack, supported: readonly string[]): FormatFields | null {
  const [oldest, newest] = [supported[0], supported.at(-1)].map((name) => releaseNamed(name ?? ''));
  return type === 'pack' && oldest && newest ? formatFields(oldest, newest, formats?.side ?? 'data') : null;
}

/** Says of each pack how it fares in every release, or in those of `options.mc`. Throws `UsageError`. */
export async function compat(given: RunOptions = {}): Promise<PackCompat[]> {
  const options = { ...given, mc: given.mc ?? EVERY_RELEASE, baseline: undefined, changed: undefined };
  const project = await Project.open(options);
  const packs = project.workspace.packs.filter(({ linted }) => linted);
  const { diagnostics, target } = await viewingDraft(claimingEveryRelease(project.workspace.packs), () =>
    lint(options),
  );
  const byPack = groupBy(diagnostics, ({ file }) => project.packOf({ path: file }));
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
