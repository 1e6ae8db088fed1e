/** What data packs name and their resource packs lack. It is judged only where the packs here show that it is theirs. */
import { getOrMake, once } from '../../core/collections.js';
import { type Id, isVanilla, namespaceOf, pathOf } from '../../core/id.js';
import { LIMITS } from '../../core/limits.js';
import { NameIndex } from '../../core/name-index.js';
import { quote } from '../../core/words.js';
import { ITEM_MODEL_DEFINITIONS } from '../../game/behaviour/assets.js';
import { nounOf } from '../../game/nouns.js';
import { CLIENT_USE, type ClientUse } from '../../schemas/assets/client-uses.js';
import { CHECKERBOARD, MISSING_MODEL } from '../../schemas/assets/parts.js';
import type { StackContext } from '../../semantics/pass.js';
import { soundEventsOf } from '../../semantics/sound-events.js';
import { languageKeys } from './language-keys.js';
import type { Causes } from './missing.js';
import { MODELS } from './model-graph.js';
import { missingFromResourcePack } from './rules.js';

const ITEMS = 'assets/items';
const SOUNDS = 'sound_event';
const KEYS = 'translation_key';
const EFFECTS: Readonly<Record<string, string>> = {
  [ITEMS]: MISSING_MODEL,
  [MODELS]: MISSING_MODEL,
  [SOUNDS]: 'nothing is heard',
  [KEYS]: 'players see the key itself',
  'assets/font': 'players see a box for each character',
  'assets/equipment': 'the item is not drawn when it is worn',
};
/** Packs also put plain words and ids there, as text or as a mark. */
const LOOKS_LIKE_KEY = /^[\w:/-]+(?:\.[\w:/-]+)+$/;

/** In `minecraft`, what a name starts with stands in for a namespace. */
function familyOf(id: Id): string {
  return isVanilla(id) ? id.replace(/[./].*|(?<=:)[^./]*$/, '') : namespaceOf(id);
}

class Definitions {
  private readonly names = new Map<string, ReadonlySet<string>>();
  private readonly families = new Map<string, ReadonlySet<string>>();
  private readonly indexes = new Map<string, NameIndex>();
  private guesses = 0;

  /** The namespaces whose assets may lie elsewhere too: a mod's, or those that a build has yet to write. */
  private readonly isShared: (namespace: string) => boolean;
  private readonly languages = once(() => [...this.context.stack.ofKind('assets/lang').values()].flat());
  private readonly translated = once(
    () => new Set(this.languages().flatMap(({ id, pack }) => (pack.linted && !isVanilla(id) ? namespaceOf(id) : []))),
  );

  constructor(private readonly context: StackContext) {
    const { stack, target } = context;
    const isUnbuilt = stack.packs.some(({ linted, awaitsGeneration }) => linted && awaitsGeneration);
    const isOwnMod = (namespace: string): boolean =>
      stack.packs.some((pack) => pack.linted && pack.modIds.includes(namespace));
    this.isShared = (namespace) => isUnbuilt || (target.environment.modded && !isOwnMod(namespace));
  }

  /** What the packs define. */
  private namesOf(registry: string): ReadonlySet<string> {
    return getOrMake(this.names, registry, () => {
      if (registry === SOUNDS) return this.context.derive(soundEventsOf);
      if (registry !== KEYS) return new Set(this.context.stack.ofKind(registry).keys());
      const read = this.languages().filter(({ id, pack }) => pack.type !== 'mod' || pathOf(id) === 'en_us');
      return languageKeys(read, this.context);
    });
  }

  private isOfGame(registry: string, id: Id): boolean {
    return this.context.target.data.list(registry)?.ids.has(id) === true;
  }

  private familiesOf(registry: string): ReadonlySet<string> {
    return getOrMake(this.families, registry, () => {
      const stemOf = (name: string): string => (registry === KEYS ? name.split('.', 2).join('.') : familyOf(name));
      const families = new Set(Array.from(this.namesOf(registry), stemOf));
      const ofGame = this.context.target.data.list(registry)?.ids ?? [];
      for (const id of ofGame) families.delete(stemOf(registry === KEYS ? pathOf(id) : id));
      return families;
    });
  }

  private lacksKey(key: string): boolean {
    if (!this.languages().length || !LOOKS_LIKE_KEY.test(key) || this.isOfGame(KEYS, `minecraft:${key}`)) return false;
    const namespace = key.split(/[.:]/).find((word) => this.translated().has(word));
    if (this.isShared(namespace ?? 'minecraft') || this.namesOf(KEYS).has(key)) return false;
    return namespace !== undefined || this.familiesOf(KEYS).has(key.split('.', 2).join('.'));
  }

  /** The pack's own, for an id that was written without its namespace. */
  private withNamespace(registry: string, id: Id): Id | undefined {
    const others = isVanilla(id) ? Array.from(this.familiesOf(registry), (family) => `${family}:${pathOf(id)}`) : [];
    return others.find((other) => this.namesOf(registry).has(other));
  }

  lacks(registry: string, id: string): boolean {
    if (registry === KEYS) return this.lacksKey(id);
    if (this.isShared(namespaceOf(id)) || this.namesOf(registry).has(id)) return false;
    if (isVanilla(id) && (!this.namesOf(registry).size || this.isOfGame(registry, id))) return false;
    const isOwnModel = registry === ITEMS && !isVanilla(id) && this.familiesOf(MODELS).has(namespaceOf(id));
    if (isOwnModel || this.familiesOf(registry).has(familyOf(id))) return true;
    const twin = isVanilla(id) ? (this.withNamespace(registry, id) ?? this.nearest(registry, id)) : undefined;
    return twin !== undefined && !this.isOfGame(registry, twin);
  }

  private nearest(registry: string, id: string): string | undefined {
    if (++this.guesses > LIMITS.guesses) return undefined;
    return getOrMake(this.indexes, registry, () => new NameIndex(this.namesOf(registry))).nearest(id);
  }

  adviceOn(registry: string, id: string): string | undefined {
    const own = registry === KEYS ? undefined : this.withNamespace(registry, id);
    if (own) return `an id without a namespace means minecraft; write ${own}`;
    const file = `assets/${namespaceOf(id)}/items/${pathOf(id)}.json`;
    const isModel =
      registry === ITEMS && [id, id.replace(':', ':item/')].some((model) => this.namesOf(MODELS).has(model));
    if (isModel) return `since 1.21.4 item_model names a definition and not a model; add ${file}`;
    const meant = this.nearest(registry, id);
    return meant && `did you mean ${meant}?`;
  }
}

/** Until there were definitions, `item_model` named a model below `item/`. */
function wantedBy({ registry, id }: ClientUse, { target }: StackContext): readonly [registry: string, id: string] {
  return registry === ITEMS && !target.has(ITEM_MODEL_DEFINITIONS)
    ? [MODELS, id.replace(':', ':item/')]
    : [registry, id];
}

export function checkDataUses(context: StackContext, causes: Causes): void {
  const definitions = new Definitions(context);
  const verdicts = new Map<string, { readonly help: string | undefined } | undefined>();
  for (const { value: use, resource } of context.facts(CLIENT_USE)) {
    if (!resource.pack.linted || resource.kind.side !== 'data' || context.isConditional(resource)) continue;
    const [registry, id] = wantedBy(use, context);
    const cause = `${registry} ${id}`;
    const verdict = getOrMake(verdicts, cause, () =>
      definitions.lacks(registry, id) ? { help: definitions.adviceOn(registry, id) } : undefined,
    );
    if (!verdict) continue;
    causes.add(cause, resource, {
      rule: missingFromResourcePack,
      at: use.at,
      message: `no resource pack here has the ${nounOf(registry)} ${registry === KEYS ? quote(id) : id}`,
      effect: EFFECTS[registry] ?? CHECKERBOARD,
      help: verdict.help,
      missing: registry.startsWith('assets/') ? { registry, id } : undefined,
    });
  }
}
