import type { Site, SourceFile, Span } from '../core/finding.js';
import { LocatedText } from '../engine/located-text.js';
import type { Resource } from '../load/stack.js';
import type { StackContext } from '../semantics/pass.js';
import { type Document, withText } from './document.js';

/** A project that has been checked as a whole. */
export interface Project {
  /** What shown paths are relative to. */
  readonly cwd: string;
  /** One for each release that is checked, the newest first, and for each edition of the packs. */
  readonly stacks: readonly StackContext[];
  /** What the editor has, or else the disk. Empty for a file that cannot be read. */
  textOf(file: SourceFile): string;
  /** Long work awaits this now and then, so that typing goes on. It throws once nobody wants the answer. */
  pause(): Promise<void>;
}

/** Checking the whole takes time, so a feature asks for it only when the file alone will not do. */
export type ProjectOnDemand = () => Promise<Project>;

/** A span of a file on disk, by its absolute path. */
export interface FileSpan extends Span {
  readonly path: string;
}

/** Other editions of a pack may use the same names, and have nothing to do with it. */
export function around(project: Project, { pack }: Resource): Project {
  const stacks = project.stacks.filter(({ stack }) =>
    stack.packs.some(({ source }) => source.path === pack.source.path),
  );
  return { ...project, stacks };
}

export function documentOf(resource: Resource, stack: StackContext, project: Project): Document {
  return { text: project.textOf(resource.file), resource, scope: stack.scope };
}

/** Each site once. One in an archive is left out, as an editor cannot open it. */
export function spansOf(sites: readonly Site[], project: Project): FileSpan[] {
  const found = new Map<string, FileSpan>();
  for (const { file, at } of sites) {
    if (file.diskPath === undefined) continue;
    const { start, end } = new LocatedText(withText(file, () => project.textOf(file))).span(at);
    found.set(`${start} ${file.path}`, { path: file.diskPath, start, end });
  }
  return [...found.values()];
}
