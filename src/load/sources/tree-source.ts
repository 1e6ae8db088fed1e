import { getOrMake } from '../../core/collections.js';
import { LimitExceeded } from '../../core/errors.js';
import type { SourceFile } from '../../core/finding.js';
import { LIMITS } from '../../core/limits.js';
import { join, nameOf } from '../paths.js';
import type { ArchiveRefusal, Entry, Source, Survey } from '../source.js';
import type { Tree } from './tree.js';
import { ZipTree } from './zip-tree.js';

const HELD_TEXT = Symbol('held text');

class TreeFile implements SourceFile {
  readonly path: string;
  isListed = false;
  private held: string | undefined;
  readonly kept: Map<unknown, unknown> | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly inner: string,
  ) {
    this.path = tree.shown(inner) || '.';
    this.kept = tree.isKept ? new Map() : undefined;
  }

  get diskPath(): string | undefined {
    return this.tree.diskPath(this.inner);
  }

  bytes(): Buffer {
    return this.tree.bytes(this.inner);
  }

  head(length: number): Buffer {
    return this.tree.head(this.inner, length);
  }

  text(): string {
    const held = this.kept ? (this.kept.get(HELD_TEXT) as string | undefined) : this.held;
    return held ?? this.tree.text(this.inner, this.isListed);
  }

  hold(text: string): void {
    if (this.kept) this.kept.set(HELD_TEXT, text);
    else this.held = text;
  }
}

/** One folder of a tree. */
export class TreeSource implements Source {
  readonly path: string;
  readonly name: string;
  readonly diskPath: string | undefined;
  readonly refusal: ArchiveRefusal | undefined;
  private readonly surveys = new Map<string, Survey>();

  constructor(
    private readonly tree: Tree,
    private readonly root = '',
    private readonly handles = new Map<string, TreeFile>(),
  ) {
    this.path = tree.shown(root);
    this.name = root ? nameOf(root) : tree.name;
    this.diskPath = tree.diskPath(root);
    this.refusal = root ? undefined : tree.refusal;
  }

  files(folder = ''): readonly string[] {
    return this.survey(folder).files;
  }

  survey(folder = ''): Survey {
    return getOrMake(this.surveys, folder, () => {
      const survey = this.tree.survey(join(this.root, folder));
      if (!this.root) return survey;
      const fromRoot = (path: string): string => path.slice(this.root.length + 1);
      return {
        files: survey.files.map(fromRoot),
        links: survey.links.map((link) => ({ ...link, path: fromRoot(link.path) })),
        unreadable: survey.unreadable.map(({ path, cause }) => ({ path: fromRoot(path), cause })),
      };
    });
  }

  entries(folder = ''): readonly Entry[] {
    return this.tree.entries(join(this.root, folder));
  }

  hasFile(path: string): boolean {
    return this.tree.typeOf(join(this.root, path)) === 'file';
  }

  hasFolder(path: string): boolean {
    return this.tree.typeOf(join(this.root, path)) === 'folder';
  }

  hasBackslashes(path: string): boolean {
    return this.storedAs(path)?.includes('\\') === true;
  }

  storedAs(path: string): string | undefined {
    return this.tree.storedAs(join(this.root, path));
  }

  file(path: string, isListed = false): SourceFile {
    const inner = join(this.root, path);
    let file = this.handles.get(inner);
    if (!file) {
      file = new TreeFile(this.tree, inner);
      this.handles.set(inner, file);
    }
    if (isListed) file.isListed = true;
    return file;
  }

  folder(path: string): Source {
    return path ? new TreeSource(this.tree, join(this.root, path), this.handles) : this;
  }

  archive(path: string): Source {
    const { tree } = this;
    if (tree.depth >= LIMITS.archiveDepth) {
      throw new LimitExceeded(`it is nested deeper than the limit of ${LIMITS.archiveDepth} archives`);
    }
    const inner = join(this.root, path);
    const open = (): Source =>
      new TreeSource(new ZipTree(tree.range(inner), nameOf(inner), tree.shown(inner), tree.depth + 1, tree.isKept));
    const { kept } = this.file(path);
    return kept ? (getOrMake(kept, ZipTree, open) as Source) : open();
  }
}
