import { addTo, era, getOrMake, type Target } from '../../../plugin-api.js';

export type BuilderKind = 'machine' | 'craft' | 'upgrade' | 'modifier';

export interface Parameter {
  readonly kind: string;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

export type Signature = readonly Parameter[];

/** Names with `{a,b}` choices, parameters (`?` optional, `...` repeated), and the releases `first..firstWithout`. */
type Row = readonly [names: string, parameters: string, releases?: string];

const BOX = 'int int int int int int';
const OLD = '..1.18';
const MIDDLE = '1.18..1.21';
const NEW = '1.21..';

const REQUIREMENTS: readonly Row[] = [
  ['{require,produce}Item', 'stack slot?'],
  ['requireItemTag', 'tag amount any? slot?', '..1.19'],
  ['requireItemTag', 'tag amount? any? slot?', '1.19..1.21'],
  ['requireItemIngredient', 'ingredient amount? slot?', NEW],
  ['requireItemFilter', 'ingredient slot?', '1.19..'],
  ['transformItem', 'stack stack? slot? string? any?', MIDDLE],
  ['transformItem', 'ingredient amount? stack? slot? string? any?', NEW],
  ['transformItemTag', 'tag amount? any? stack? slot? string? any?', MIDDLE],
  ['{damage,repair}Item', 'stack int slot?', '..1.21'],
  ['damageItemNoBreak', 'stack int slot?', MIDDLE],
  ['{damageItem,damageItemNoBreak,repairItem}', 'ingredient int slot?', NEW],
  ['{damage,repair}ItemTag', 'tag int any? slot?', '..1.21'],
  ['damageItemTagNoBreak', 'tag int any? slot?', MIDDLE],
  ['lootTableOutput', 'loot_table number?'],
  ['{require,produce}Energy{,PerTick}', 'amount'],
  ['{require,produce}{Xp,Level}{,PerTick}', 'int', '1.19..'],
  ['{require,produce}Fluid{,PerTick}', 'fluid slot?', OLD],
  ['{require,produce}Fluid{,PerTick}', 'fluid amount any? slot?', MIDDLE],
  ['{require,produce}Fluid{,PerTick}', 'fluid slot?', NEW],
  ['requireFluidTag{,PerTick}', 'tag amount any? slot?', '..1.21'],
  ['requireFuel', 'int?'],
  ['require{Time,Position}', 'any', OLD],
  ['require{Redstone,SkyLight,BlockLight}', 'int comparator?', OLD],
  ['require{Time,Redstone,SkyLight,BlockLight}', 'range', '1.18..'],
  ['requirePosition', 'range range range', '1.18..'],
  ['requireWeather{,OnMachine}', 'weather'],
  ['requireButton{Pressed,Released}', 'string', '1.18..'],
  ['mustSeeSky', '', '1.18..'],
  ['{biome,dimension}{Whitelist,Blacklist}', 'any'],
  ['requireBlock', `blocks bool ${BOX} int? comparator?`],
  ['placeBlockOn{Start,End}', `block ${BOX} int?`],
  ['{break,destroy}BlockOn{Start,End}', `blocks bool ${BOX} int?`],
  ['{break,destroy}AndPlaceBlockOn{Start,End}', `block ${BOX} int? blocks? bool?`],
  ['requireStructure', 'pattern any any? any?'],
  ['{break,destroy}Structure', 'pattern any', '1.18..'],
  ['requireEntities{,Health}', 'int int list? bool?'],
  ['{killEntity,consumeEntityHealth}On{Start,End}', 'int int list? bool?'],
  ['{checkDrop,consumeDropOnStart,consumeDropOnEnd}', 'stack int int', OLD],
  ['consumeDropOn{Start,End}', 'int int', OLD],
  ['{checkDrop,consumeDropOnStart,consumeDropOnEnd}', 'stack int', '1.18..'],
  ['checkAnyDrop', 'int int'],
  ['consumeAnyDropOn{Start,End}', 'int int', '1.18..'],
  ['{checkDrops,consumeDropsOnStart,consumeDropsOnEnd}', 'any int int bool?'],
  ['dropItemOn{Start,End}', 'stack'],
  ['runCommand{OnStart,EachTick,OnEnd}', 'command int? bool?'],
  ['giveEffect{OnEnd,EachTick}', 'any int int int? list?'],
  ['chunkload', 'int?', '1.19..'],
  ['requireFunction{ToStart,OnStart,EachTick,OnEnd}', 'any', '..1.21'],
];

const SETTINGS: readonly Row[] = [
  ['{chance,delay}', 'fraction'],
  ['info', 'any', '1.19..'],
  ['priority', 'int'],
  ['{jei,hide}', ''],
  ['build', 'name?'],
];

const ROWS: Readonly<Record<BuilderKind, readonly Row[]>> = {
  machine: [
    ['create', 'id int'],
    ...REQUIREMENTS,
    ...SETTINGS,
    ['resetOnError', '', '1.18..'],
    ['appearance', 'any', '1.19..'],
    ['gui', 'any...', '1.19..'],
  ],
  craft: [['create', 'id stack', '1.18..'], ...REQUIREMENTS, ...SETTINGS],
  upgrade: [
    ['create', 'stack int?'],
    ['machine', 'id', OLD],
    ['machine', 'ids...', '1.18..'],
    ['tooltip', 'any...'],
    ['{add,mul}{Input,Output}', 'requirement number target? number?', OLD],
    ['modifier', 'any', '1.18..'],
    ['build', ''],
  ],
  modifier: [
    ['{add,mul,exp}{Input,Output}', 'requirement number', '1.18..'],
    ['target', 'target'],
    ['{chance,min,max}', 'number'],
    ['tooltip', 'any'],
  ],
};

/** Names in the mod's wiki, with the real ones. */
export const WIKI_NAMES: ReadonlyMap<string, string> = new Map([
  ['killEntitiesOnStart', 'killEntityOnStart'],
  ['killEntitiesOnEnd', 'killEntityOnEnd'],
  ['requireEntityHealth', 'requireEntitiesHealth'],
  ['consumeEntityHeathOnStart', 'consumeEntityHealthOnStart'],
]);

function expand(names: string): string[] {
  const [, before = '', choices, after = ''] = /^([^{]*)\{([^}]*)\}(.*)$/.exec(names) ?? [];
  return choices === undefined ? [names] : choices.split(',').flatMap((choice) => expand(before + choice + after));
}

function signatureOf(parameters: string): Signature {
  return (parameters.match(/\S+/g) ?? []).map((word) => ({
    kind: word.replace(/[?.]/g, ''),
    isOptional: /[?.]$/.test(word),
    repeats: word.endsWith('.'),
  }));
}

export class Methods {
  private readonly tables = new Map<BuilderKind, ReadonlyMap<string, readonly Signature[]>>();

  constructor(private readonly target: Target) {}

  /** A method that only other releases have is there with no signature. */
  of(kind: BuilderKind): ReadonlyMap<string, readonly Signature[]> {
    return getOrMake(this.tables, kind, () => {
      const table = new Map<string, Signature[]>();
      for (const [names, parameters, releases = '..'] of ROWS[kind]) {
        const [first, firstWithout] = releases.split('..');
        const exists =
          this.target.has(era.since(first || '1')) && !(firstWithout && this.target.has(era.since(firstWithout)));
        for (const name of expand(names)) {
          if (exists) addTo(table, name, signatureOf(parameters));
          else getOrMake(table, name, () => []);
        }
      }
      return table;
    });
  }
}
