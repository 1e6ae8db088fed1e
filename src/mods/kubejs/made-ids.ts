import {
  addTo,
  fitsPattern,
  getOrMake,
  HOLE,
  type Id,
  type IdContext,
  type IdSource,
  type IdStatus,
  namespaceOf,
  once,
  pathOf,
  perFile,
  readText,
} from '../../plugin-api.js';
import { withNamespace } from './api/registries.js';
import { recipeIdOf } from './checks/recipes.js';
import { SCRIPTS_ARE_CHECKED } from './eras.js';
import { type Followed, scriptsOf } from './modpack-scripts.js';

/** What server scripts can add in ways that are not followed. */
const RELOADED = /^(?:tags\/(?!function$).*|recipe|loot_table|advancement|predicate|worldgen\/.*)$/;
const FROM_FILES = /^(?:(?:tags\/)?function|item_modifier|structure|assets\/(?!models$|items$).*)$/;
/** The registries of which scripts are known to make all that a namespace of theirs holds. */
const JUDGED = /^(?:item|block|fluid)$/;
/** The textures in KubeJS's own jar. */
const BUNDLED_TEXTURE =
  /^kubejs:(?:block\/(?:detector|thi(?:n|ck)_fluid|lava|water)|item\/(?:generated_)?bucket|gui\/|misc\/)/;
/** A namespace is the scripts' own if they make this share of the items and blocks that anything names in it. */
const OWN_SHARE = 0.8;
/** With fewer, what looks like the scripts' own may be a mod's to which they add. */
const ENOUGH_IDS = 20;

/** The `namespace.path` of each item, block and fluid that a language file names. */
const namedThings = perFile((file) =>
  Array.from((readText(file) ?? '').matchAll(/"(?:item|block|fluid)\.([\w.]+)"/g), (match) => match[1]),
);

/** Ids, some of which have holes. */
class IdSet {
  readonly whole = new Set<Id>();
  private readonly patterns = new Map<string, Set<string>>();

  add(id: string): void {
    if (!id.includes(HOLE)) this.whole.add(id);
    else getOrMake(this.patterns, /^[^\uffff]*?:/.exec(id)?.[0] ?? '', () => new Set()).add(id);
  }

  /** A pattern whose namespace is not known counts only for a namespace that scripts are known to fill. */
  mayHave(id: Id, isScripted: boolean): boolean {
    if (this.whole.has(id)) return true;
    for (const pattern of this.patterns.get(`${namespaceOf(id)}:`) ?? []) if (fitsPattern(pattern, id)) return true;
    if (isScripted) for (const pattern of this.patterns.get('') ?? []) if (fitsPattern(pattern, id)) return true;
    return false;
  }
}

/** What the scripts make, or may. */
class Made {
  readonly byRegistry = new Map<string | undefined, IdSet>();
  /** Ids that come with those that scripts name, such as the bucket of a fluid. */
  readonly derived = new IdSet();
  readonly named = new IdSet();
  /** By namespace, the items and blocks. */
  readonly registered = new Map<string, Id[]>();
  /** Some startup script could not be followed. */
  isIncomplete = false;

  constructor(
    context: IdContext,
    readonly scripts: readonly Followed[],
  ) {
    for (const { script, folder, trace } of scripts) {
      this.isIncomplete ||= folder === 'startup' && (trace.isCut || !script.code);
      for (const name of script.mayMake)
        (folder === 'startup' ? this.derived : this.named).add(withNamespace(name, 'kubejs'));
      for (const id of trace.named) this.named.add(id);
      for (const { id } of trace.recipes) if (id) this.of('recipe').add(recipeIdOf(context, id.name));
      for (const { registry, id, isStem } of trace.made) {
        if (isStem && registry?.startsWith('tags/')) this.named.add(id);
        else this.of(registry).add(id);
        if (isStem && !registry?.startsWith('tags/')) this.derived.add(`${id.replace(':', `:${HOLE}`)}${HOLE}`);
        if (JUDGED.test(registry ?? '') && /^[^\uffff]+:/.test(id)) addTo(this.registered, namespaceOf(id), id);
      }
    }
  }

  of(registry: string | undefined): IdSet {
    return getOrMake(this.byRegistry, registry, () => new IdSet());
  }
}

class ScriptedIds implements IdSource {
  private readonly made = once(() => new Made(this.context, scriptsOf(this.context).live));
  private readonly englishKeys = once(() => {
    const files = [...this.context.stack.ofKind('assets/lang')].flatMap(([id, all]) =>
      pathOf(id) === 'en_us' ? all : [],
    );
    return new Set(files.flatMap(({ pack, file }) => (pack.linted ? namedThings(file) : [])));
  });
  private readonly owned = new Map<string, boolean>();

  constructor(private readonly context: IdContext) {}

  /** The items and blocks of a namespace that scripts use, or that have a block state file or an item model. */
  private namedIn(namespace: string): Set<Id> {
    const { stack } = this.context;
    const used = this.made().scripts.flatMap(({ trace }) => trace.uses.filter(({ registry }) => registry === 'item'));
    const drawn = [...stack.ofKind('assets/models').keys()].filter((id) => /^item\/[^/]+$/.test(pathOf(id)));
    const ids = [
      ...used.map(({ id }) => id),
      ...stack.ofKind('assets/blockstates').keys(),
      ...drawn.map((id) => id.replace(':item/', ':')),
    ];
    return new Set(ids.filter((id) => namespaceOf(id) === namespace));
  }

  /** Whether a namespace is no mod's, so that all it holds lies in this modpack. */
  private isOwn(namespace: string): boolean {
    if (!this.context.target.has(SCRIPTS_ARE_CHECKED)) return false;
    if (namespace === 'kubejs') return this.made().scripts.some(({ folder }) => folder === 'startup');
    if (namespace === 'minecraft' || this.context.target.environment.mods.has(namespace)) return false;
    if (!this.made().registered.has(namespace)) return false;
    return getOrMake(this.owned, namespace, () => {
      const named = [...this.namedIn(namespace)];
      const made = named.filter((id) => ['item', 'block'].some((registry) => this.made().of(registry).whole.has(id)));
      return made.length >= OWN_SHARE * named.length;
    });
  }

  /** A modpack's own small mod may register what the modpack's assets name. */
  private hasName(id: Id): boolean {
    const [, namespace, path] = /^(.*):(?:flowing_)?(.*?)(?:_bucket)?$/.exec(id) ?? [];
    return this.englishKeys().has(`${namespace}.${path}`) || this.englishKeys().has(id.replace(':', '.'));
  }

  private ofTexture(id: Id): IdStatus | undefined {
    if (!this.isOwn(namespaceOf(id)) || BUNDLED_TEXTURE.test(id)) return undefined;
    return this.made().scripts.some(({ trace }) => trace.drawsTextures) ? undefined : 'doubtful';
  }

  status(registry: string, id: Id): IdStatus | undefined {
    if (registry === 'assets/textures') return this.ofTexture(id);
    if (FROM_FILES.test(registry)) return undefined;
    const made = this.made();
    const namespace = namespaceOf(id);
    const isScripted = namespace === 'kubejs' || made.registered.has(namespace);
    if (made.of(registry).whole.has(id)) return 'present';
    if (made.of(registry).mayHave(id, isScripted || registry.startsWith('tags/'))) return 'unknown';
    if (RELOADED.test(registry)) return isScripted || made.named.mayHave(id, false) ? 'unknown' : undefined;
    if (registry.startsWith('assets/')) return isScripted ? 'unknown' : undefined;
    if (made.of(undefined).whole.has(id)) return 'present';
    if (made.derived.mayHave(id, isScripted && namespace !== 'minecraft')) return 'unknown';
    const isBig = namespace === 'kubejs' || (made.registered.get(namespace)?.length ?? 0) >= ENOUGH_IDS;
    if (JUDGED.test(registry) && !made.isIncomplete && isBig && this.isOwn(namespace))
      return this.hasName(id) ? 'unknown' : 'doubtful';
    return namespace === 'kubejs' && made.scripts.length ? 'unknown' : undefined;
  }

  known(registry: string): Iterable<Id> {
    return this.made().of(registry).whole;
  }
}

/** What scripts register and add. An id that they do not make is at most doubtful, as add-ons make more. */
export function scriptedIds(context: IdContext): IdSource {
  return new ScriptedIds(context);
}
