import type { SourceFile } from '../core/finding.js';
import type { Resource } from '../load/stack.js';
import type { Scope } from '../schemas/vocabulary/index.js';

/** A file of a pack as the editor has it. Every offset in an editor feature counts UTF-16 units of `text`. */
export interface Document {
  readonly text: string;
  readonly resource: Resource;
  readonly scope: Scope;
}

/** The same file with other content. */
export function withText({ path, diskPath }: SourceFile, text: () => string): SourceFile {
  const bytes = (): Buffer => Buffer.from(text());
  return { path, diskPath, text, bytes, head: (length) => bytes().subarray(0, length) };
}

export function isFunction({ kind }: Resource): boolean {
  return kind.name === 'function';
}

export function isJson({ kind }: Resource): boolean {
  return kind.extension.endsWith('.json') || kind.extension.endsWith('.mcmeta');
}
