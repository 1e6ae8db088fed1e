import { getOrMake, once } from '../core/collections.js';
import { namespaceOf } from '../core/id.js';
import { isTagKind, type Kind } from '../game/kinds.js';
import type { Side } from '../game/releases.js';
import type { Environment } from '../game/target.js';
import { subfolders } from '../load/discovery/pack-shapes.js';
import type { Stack } from '../load/stack.js';
import { keptText } from '../load/text.js';

/** Many packs and mods add to these by convention, so having a file in one does not make it the pack's own. */
const SHARED_NAMESPACES = new Set(['c', 'fabric', 'forge', 'neoforge', 'quilt', 'load', 'global', 'realms']);

/**
 * How much of a namespace the stack holds. `whole`: a file that is not here does not exist. `linted-mod`: the mod's
 * files are here, but its code may make more. `part`: something that packlint cannot see may hold the rest.
 */
type Coverage = 'whole' | 'linted-mod' | 'part';

/** Items, blocks and recipe types come only from code, so a namespace that has any is a mod's. */
const CODE_IDS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ['recipe', /"(?:type|item)"\s*:\s*"([a-z0-9_.-]+):/g],
  ['tags/item', /"([a-z0-9_.-]+):/g],
  ['tags/block', /"([a-z0-9_.-]+):/g],
];

/** A pack overrides no more of a library's functions than this, and has this many of its own for each. */
const MOST_OVERRIDDEN = 10;
const OWN_FOR_EACH_OVERRIDDEN = 10;
/** Fewer ids that a namespace names and lacks are slips. */
const FEWEST_LACKING = 3;
const NAMED_ID = /[a-z0-9_.-]+:[a-z0-9_./-]+/g;

export class Namespaces {
  private readonly overridden = new Map<string, boolean>();
  private readonly patched = new Map<string, boolean>();
  private readonly byKind = new Map<string, ReadonlySet<string>>();
  private readonly bySide = new Map<Side, ReadonlySet<string>>();

  private readonly withCode = once(() => {
    const found = new Set<string>();
    for (const [kind, pattern] of CODE_IDS) {
      for (const resource of [...this.stack.ofKind(kind).values()].flat()) {
        for (const match of keptText(resource.file).matchAll(pattern)) found.add(match[1] as string);
      }
    }
    return found;
  });

  /** The namespaces with data of their own. Tags do not count, as packs add to those of their libraries. */
  private readonly withContent = once(() => {
    const kinds = this.stack.kinds.filter((kind) => kind.side === 'data' && !isTagKind(kind));
    return new Set(kinds.flatMap((kind) => [...this.ofKind(kind.name)]).filter((name) => name !== 'minecraft'));
  });

  private readonly generated = once(() => {
    const sources = this.stack.packs.filter(({ role, awaitsGeneration }) => role === 'source' && awaitsGeneration);
    const names = sources.flatMap(({ source }) => [...subfolders(source, 'data'), ...subfolders(source, 'assets')]);
    return new Set(names.flatMap((name) => [`data/${name}`, `assets/${name}`]));
  });

  constructor(
    private readonly stack: Stack,
    private readonly environment: Environment,
  ) {}

  private ofKind(kind: string): ReadonlySet<string> {
    return getOrMake(this.byKind, kind, () => new Set(Array.from(this.stack.ofKind(kind).keys(), namespaceOf)));
  }

  /** The namespaces that have any file on a side. */
  ofSide(side: Side): ReadonlySet<string> {
    return getOrMake(this.bySide, side, () => {
      const kinds = this.stack.kinds.filter((kind) => kind.side === side);
      return new Set(kinds.flatMap((kind) => [...this.ofKind(kind.name)]));
    });
  }

  /** Whether anything here shows that the namespace exists. */
  isKnown(namespace: string): boolean {
    return (
      SHARED_NAMESPACES.has(namespace) ||
      this.environment.mods.has(namespace) ||
      this.ofSide('data').has(namespace) ||
      this.ofSide('assets').has(namespace)
    );
  }

  /** Whether the packs have data in a namespace that is neither shared nor a known mod's. */
  isOwn(namespace: string): boolean {
    return (
      this.ofSide('data').has(namespace) && !SHARED_NAMESPACES.has(namespace) && !this.environment.mods.has(namespace)
    );
  }

  /** Adding to one tag of a library says nothing of its others. */
  private isOnlyHookedInto(namespace: string): boolean {
    return this.withContent().size > 0 && !this.withContent().has(namespace);
  }

  /** Whether it has files in the source of a build, such as one of beet, whose plugins may write more. */
  isGenerated(namespace: string, { side }: Kind): boolean {
    return this.generated().has(`${side}/${namespace}`);
  }

  /** Whether its few functions replace those of a library: the packs name several others in it, and none of these. */
  private isOnlyOverridden(namespace: string): boolean {
    return getOrMake(this.overridden, namespace, () => {
      const functions = this.stack.ofKind('function');
      const prefix = `${namespace}:`;
      const count = [...functions.keys()].filter((id) => id.startsWith(prefix)).length;
      if (count > MOST_OVERRIDDEN || count * OWN_FOR_EACH_OVERRIDDEN > functions.size) return false;
      const named = new Set<string>();
      for (const { id, file } of [...this.stack.ofKind('tags/function').values(), ...functions.values()].flat()) {
        const text = id.startsWith(prefix) ? '' : keptText(file);
        for (const name of (text.includes(prefix) && text.match(NAMED_ID)) || []) {
          if (!name.startsWith(prefix)) continue;
          if (functions.has(name)) return false;
          named.add(name);
        }
      }
      return named.size > 1;
    });
  }

  /** Whether the packs patch another's namespace: they have one of their own, and name much of this that they lack. */
  private isPatched(namespace: string, kind: Kind): boolean {
    if (this.ofKind(kind.name).has(namespace) || this.withContent().size < 2) return false;
    return getOrMake(this.patched, namespace, () => {
      const prefix = `${namespace}:`;
      const own = this.stack.kinds
        .filter(({ side, extension }) => side === 'data' && extension === '.json')
        .flatMap(({ name }) => [...this.stack.ofKind(name).values()].flat())
        .filter(({ id }) => id.startsWith(prefix));
      const defined = new Set(own.map(({ id }) => id));
      const named = new Set(
        own.flatMap(({ file }) => keptText(file).match(NAMED_ID) ?? []).filter((id) => id.startsWith(prefix)),
      );
      const lacking = [...named].filter((id) => !defined.has(id)).length;
      return lacking >= FEWEST_LACKING && lacking * 2 > named.size;
    });
  }

  coverage(namespace: string, kind: Kind): Coverage {
    const { side } = kind;
    if (this.isGenerated(namespace, kind)) return 'part';
    if (this.environment.complete && side === 'data') return 'whole';
    if (SHARED_NAMESPACES.has(namespace) || !this.ofSide(side).has(namespace)) return 'part';
    const mod = this.stack.packs.find((pack) => pack.modIds.includes(namespace));
    if (mod) return mod.linted && !mod.awaitsGeneration ? 'linted-mod' : 'part';
    if (side === 'data' && this.ofKind('function').has(namespace)) {
      return this.isOnlyOverridden(namespace) ? 'part' : 'whole';
    }
    if (side === 'data' && this.isOnlyHookedInto(namespace)) return 'part';
    if (this.environment.modded)
      return this.environment.allModsKnown && !this.environment.mods.has(namespace) ? 'linted-mod' : 'part';
    return this.withCode().has(namespace) || (side === 'data' && this.isPatched(namespace, kind)) ? 'part' : 'whole';
  }
}
