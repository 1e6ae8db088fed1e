import { Clock, toVersion } from '../../../core/era.js';
import { parseId } from '../../../core/id.js';
import { elementsOf, isCompound, numberOf, stringOf, type ValuePath, valueAt } from '../../../core/value.js';
import { listed } from '../../../core/words.js';
import { MODEL_DATA_IS_LISTS } from '../../../game/behaviour/commands.js';
import type { Scope } from '../../../schemas/vocabulary/index.js';
import { type Data, locatorOf, readCompoundData } from '../../../syntax/data.js';
import { ITEM_COMPONENTS, SNBT_TEXT } from '../../../syntax/eras.js';
import { Reader } from '../../../syntax/reader.js';
import type { Upgrade } from './rewrite.js';

/** An item's old NBT, with the author's own text of each part of it. */
interface OldTag {
  readonly data: Data;
  readonly scope: Scope;
  source(...path: ValuePath): string;
}

/** Gives `component=value`, nothing where none is needed, and undefined where that is not mechanical. */
type Conversion = (tag: OldTag, ...path: ValuePath) => string | undefined;

function moved(component: string): Conversion {
  return (tag, ...path) => `${component}=${tag.source(...path)}`;
}

/** JSON in a string is also SNBT once it is out of its quotes. */
function textAt(tag: OldTag, ...path: ValuePath): string | undefined {
  const json = stringOf(valueAt(tag.data.value, ...path));
  return json && (tag.scope.target.has(SNBT_TEXT) ? json : tag.source(...path));
}

function enchantments(component: string): Conversion {
  return ({ data, scope }, ...path) => {
    const levels = elementsOf(valueAt(data.value, ...path)).map((entry) => {
      const id = parseId(stringOf(valueAt(entry, 'id')) ?? '?');
      const level = numberOf(valueAt(entry, 'lvl'));
      if (!id || !level) return undefined;
      const renamed =
        scope.ids.status('enchantment', id) === 'absent' && scope.ids.advise('enchantment', id)?.renamedTo;
      return `"${renamed || id}":${level}`;
    });
    if (levels.every(Boolean)) return `${component}={${levels.join(',')}}`;
    // An entry that names no enchantment was the way to get the glint alone.
    return levels.some(Boolean) ? undefined : 'enchantment_glint_override=true';
  };
}

const CONVERSIONS: ReadonlyMap<string, Conversion> = new Map(
  Object.entries<Conversion>({
    Damage: moved('damage'),
    RepairCost: moved('repair_cost'),
    Trim: moved('trim'),
    BlockStateTag: moved('block_state'),
    EntityTag: moved('entity_data'),
    'display.color': moved('dyed_color'),
    'display.MapColor': moved('map_color'),
    Enchantments: enchantments('enchantments'),
    StoredEnchantments: enchantments('stored_enchantments'),
    Unbreakable: ({ data }, key) => (numberOf(valueAt(data.value, key)) ? 'unbreakable={}' : ''),
    CanDestroy: (tag, key) => `can_break={blocks:${tag.source(key)}}`,
    CanPlaceOn: (tag, key) => `can_place_on={blocks:${tag.source(key)}}`,
    Potion: (tag, key) => `potion_contents={potion:${tag.source(key)}}`,
    SkullOwner: (tag, key) => stringOf(valueAt(tag.data.value, key)) && `profile=${tag.source(key)}`,
    CustomModelData: (tag, key) =>
      `custom_model_data=${tag.scope.target.has(MODEL_DATA_IS_LISTS) ? `{floats:[${tag.source(key)}]}` : tag.source(key)}`,
    'display.Name': (tag, ...path) => textAt(tag, ...path)?.replace(/^/, 'custom_name='),
    'display.Lore': (tag, ...path) => {
      const lines = elementsOf(valueAt(tag.data.value, ...path)).map((_, index) => textAt(tag, ...path, index));
      return lines.every(Boolean) ? `lore=[${lines.join(',')}]` : undefined;
    },
  }),
);

/** The game's other keys, whose components have another shape. All the rest is the author's own data. */
const BY_HAND =
  /^(?:display\..*|AttributeModifiers|BlockEntityTag|HideFlags|Fireworks|Explosion|Charged(?:Projectiles)?|Items|CustomPotion(?:Color|Effects)|custom_potion_effects|Decorations|DebugProperty|Lodestone(?:Pos|Dimension|Tracked)|Recipes|BucketVariantTag|[Ee]ffects|instrument|map|(?:filtered_)?(?:pages|title)|author|generation|resolved)$/;

function pathsOf({ value }: Data): string[][] {
  return Object.keys(isCompound(value) ? value : {}).flatMap((key) => {
    const inner = valueAt(value, key);
    return key === 'display' && isCompound(inner) ? Object.keys(inner).map((part) => [key, part]) : [[key]];
  });
}

/** `stick{Damage:3,mine:1b}` becomes `stick[damage=3,custom_data={mine:1b}]`. */
export const itemNbt: Upgrade = ({ command: { text, clauses }, fault, scope }) => {
  if (fault.era?.until !== ITEM_COMPONENTS.since || text[fault.start] !== '{') return undefined;
  const reader = new Reader(text, new Clock(toVersion('1.20.4')));
  reader.pos = fault.start;
  const data = readCompoundData(reader);
  if (!data) return undefined;
  const locate = locatorOf(data, text, reader.clock);
  const slice = (path: ValuePath, key: boolean): string =>
    text.slice(locate({ path, key }).start, locate({ path, key }).end);
  const tag: OldTag = { data, scope, source: (...path) => slice(path, false) };
  const components: string[] = [];
  const own: string[] = [];
  const left: string[] = [];
  for (const path of pathsOf(data)) {
    const name = path.join('.');
    const convert = CONVERSIONS.get(name);
    const component = convert?.(tag, ...path);
    if (component) components.push(component);
    else if (component === undefined && (convert || BY_HAND.test(name))) left.push(name);
    else if (!convert) own.push(`${slice(path, true)}:${slice(path, false)}`);
  }
  // Old NBT in a test matched any item that had at least that, which only `~` still does.
  const isTest = /^(?:clear|execute)/.test(clauses.at(-1)?.words ?? '');
  const isCertain = !left.length && !(isTest && components.length);
  if (own.length) components.push(`custom_data${isTest ? '~' : '='}{${own.join(',')}}`);
  return {
    start: data.start,
    end: data.end,
    text: components.length ? `[${components.join(',')}]` : '',
    isCertain,
    message: 'NBT in { } after an item was replaced by components in [ ] in 1.20.5',
    note: left.length ? `add the components for ${listed(left, 'and')} by hand` : undefined,
  };
};
