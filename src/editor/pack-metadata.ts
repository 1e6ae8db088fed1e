/** A pack.mcmeta is no resource, and is judged by hand for every release at once. This is its shape, for completion. */
import type { Kind } from '../game/kinds.js';
import { textComponent } from '../schemas/text/component.js';
import {
  anyIdOf,
  bool,
  either,
  int,
  lazy,
  list,
  map,
  opt,
  type Schema,
  string,
  struct,
} from '../schemas/vocabulary/index.js';
import type { Document } from './document.js';
import type { Project } from './project.js';

export const METADATA: Kind = { name: 'pack.mcmeta', noun: 'pack', side: 'data', folders: [], extension: '.mcmeta' };

export const packMetadata: Schema = lazy(() => {
  const range = opt(either(int(), list(int(), 2, 2), struct({ min_inclusive: int(), max_inclusive: int() })));
  const format = opt(either(int(), list(int(), 1, 2)));
  const bounds = struct({ min_format: format, max_format: format });
  return struct({
    pack: struct({ description: textComponent, pack_format: opt(int()), supported_formats: range }, bounds),
    overlays: opt(struct({ entries: list(struct({ directory: string(), formats: range }, bounds)) })),
    filter: opt(struct({ block: list(struct({ namespace: opt(string()), path: opt(string()) })) })),
    features: opt(struct({ enabled: list(anyIdOf('feature_flag')) })),
    language: opt(map(string(), struct({ name: string(), region: string(), bidirectional: opt(bool) }))),
  });
});

export function metadataDocument(path: string, text: string, { stacks }: Project): Document | undefined {
  for (const { workspace, scope } of stacks) {
    const pack = workspace.packs.find(({ metadataFile }) => metadataFile?.diskPath === path);
    if (pack?.metadataFile)
      return { text, scope, resource: { kind: METADATA, id: pack.name, pack, file: pack.metadataFile } };
  }
  return undefined;
}
