import { UnreadableFile } from '../../core/errors.js';
import type { FileFinding, SourceFile } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { Loader } from '../../game/target.js';
import { unreadableFile } from '../../syntax/file-rules.js';
import type { LinkPolicy } from '../links.js';
import { withOverlays } from '../metadata/overlays.js';
import { declaredFormats, readLooseJson } from '../metadata/read.js';
import type { Installation } from '../mods/installation.js';
import type { ModMetadata } from '../mods/mod-metadata.js';
import type { Source } from '../source.js';
import { attempt } from '../sources/faults.js';
import type { Build, Pack, StatedVersion, World } from '../workspace.js';
import { linkPolicyOf } from './allow-list.js';
import type { Focus } from './focus.js';
import { partOf, type Tooling } from './tooling.js';

/** A world, server, modpack or mod, as far as it says what game its packs run in. */
export interface Host {
  readonly source: Source;
  readonly version?: StatedVersion | undefined;
  readonly loader?: Loader | undefined;
  readonly modded: boolean;
  readonly mods?: readonly string[] | undefined;
  readonly allModsKnown?: boolean | undefined;
  /** For a modpack or a modded server: its mods, as its lists and files name them. `isListed` if none is left out. */
  readonly modNames?: { readonly names: readonly string[]; readonly isListed: boolean } | undefined;
  /** Nothing but its own packs is loaded. */
  readonly complete?: boolean | undefined;
  readonly features?: ReadonlySet<Id> | undefined;
  readonly permissionLevel?: number | undefined;
}

export interface PackDetails
  extends Partial<
    Pick<
      Pack,
      'type' | 'enabled' | 'releases' | 'modIds' | 'linkTo' | 'name' | 'awaitsGeneration' | 'group' | 'isPresumed'
    >
  > {
  readonly tooling?: Tooling | undefined;
  readonly host?: Host | undefined;
  readonly linkPolicy?: LinkPolicy | undefined;
  /** It only provides ids, unless it was asked for by name. */
  readonly isLibrary?: boolean | undefined;
}

export function unreadable(file: SourceFile, noun: string, fault: UnreadableFile, effect: string): FileFinding {
  return {
    rule: unreadableFile,
    file,
    message: `the ${noun} cannot be read: ${fault.message}`,
    effect,
    impact: 'pack',
  };
}

/** All that discovery has found so far. */
export class Harvest {
  /** By path, lowest priority first. */
  readonly packs = new Map<string, { readonly pack: Pack; readonly host: Host | undefined }>();
  readonly hosts: Host[] = [];
  readonly gameFolders: Source[] = [];
  readonly projectFolders: Source[] = [];
  readonly worlds: World[] = [];
  readonly installations: Installation[] = [];
  readonly ownMods: ModMetadata[] = [];
  readonly builds = new Set<Build>();
  /** The command trees that the configs of editors give. */
  readonly commandTrees = new Set<unknown>();
  /** What is not for this game, by path, with words to follow that. */
  readonly foreign = new Map<string, string>();
  readonly findings: FileFinding[] = [];
  readonly notices: string[] = [];
  /** The names of packs whose author has renamed their pack.mcmeta to switch them off. */
  readonly parked: string[] = [];

  constructor(
    readonly focus: Focus,
    /** What `--loader` says. */
    readonly loader: Loader | undefined,
  ) {}

  add(source: Source, { host, isLibrary, type = 'pack', enabled = true, ...details }: PackDetails = {}): void {
    if (this.packs.has(source.path)) return;
    const metadataFile = source.hasFile('pack.mcmeta') ? source.file('pack.mcmeta') : undefined;
    const metadata = readLooseJson(source, 'pack.mcmeta');
    const isNamed = this.focus.names(source.path);
    const part = details.tooling && partOf(source, details.tooling, this.focus.cwd);
    const pack: Pack = {
      ...part,
      name: details.name ?? source.name,
      source,
      type,
      linted: isNamed || (enabled && !isLibrary && this.focus.covers(source.path)),
      enabled: enabled || isNamed,
      metadataFile,
      metadata: part?.role === 'source' ? withOverlays(metadata, part.build?.overlays ?? []) : metadata,
      formats: metadataFile && declaredFormats(source, metadataFile, metadata),
      linkPolicy: details.linkPolicy ?? linkPolicyOf(source, type === 'pack' ? 'unknown' : 'mod', this.focus.cwd),
      linkTo: details.linkTo,
      releases: details.releases,
      modIds: details.modIds ?? [],
      awaitsGeneration: details.awaitsGeneration || (part?.role === 'source' && part.build?.generates),
      group: details.group ?? (type === 'mod' && !host?.modNames ? undefined : host?.source.path),
      isNamed,
      isPresumed: details.isPresumed && !part?.role,
    };
    if (pack.linted && details.tooling?.commandTree) this.commandTrees.add(details.tooling.commandTree);
    if (pack.linted && part?.build) this.builds.add(part.build);
    this.packs.set(source.path, { pack, host });
  }

  addOwnMods(metadata: readonly ModMetadata[]): void {
    this.ownMods.push(...metadata.filter(({ file }) => this.focus.covers(file.path) || this.focus.names(file.path)));
  }

  /** Reports a fault unless it lies outside what was asked for. */
  report(finding: FileFinding, subject = finding.file.path): void {
    if (this.focus.covers(subject) || this.focus.names(subject)) this.findings.push(finding);
  }

  /** Undefined, and one finding, if the archive is corrupt. */
  openArchive(folder: Source, path: string): Source | undefined {
    const archive = attempt(() => folder.archive(path));
    if (!(archive instanceof UnreadableFile)) return archive;
    const finding = unreadable(folder.file(path), 'archive', archive, 'nothing in it was checked');
    // A library that is missing changes the findings in everything else, so its loss is never passed over.
    if (this.focus.isLibrary(finding.file.path)) this.findings.push(finding);
    else this.report(finding);
    return undefined;
  }
}
