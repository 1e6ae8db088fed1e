import {
  type Finding,
  nearest,
  once,
  parseId,
  perFile,
  questData,
  quote,
  type SourceFile,
  type Span,
  suggesting,
  UnreadableFile,
} from '../../plugin-api.js';
import { encodingFault } from '../text-files.js';
import { badQuestId, missingQuestItem, questSyntax, unknownQuestId } from './rules.js';
import { faultInText, keysIn, type TextFault } from './text.js';

type Datum = questData.Datum;

export interface Named {
  /** In hexadecimal, without leading zeros. */
  readonly id: string;
  readonly written: string;
  readonly at: Span;
}

export interface Link extends Named {
  readonly role: 'dependency' | 'linked quest' | 'reward table';
  /** The quest that cannot start before the dependency is done. */
  readonly blocks?: string | undefined;
}

/** All that one file of the book shows by itself. */
export class QuestFile {
  unreadable: UnreadableFile | undefined;
  /** Why the mod leaves it out. */
  fault: Finding | undefined;
  readonly findings: Finding[] = [];
  readonly objects: Named[] = [];
  /** For a file that does not parse, what look like its ids. */
  mayDefine: readonly string[] = [];
  readonly links: Link[] = [];
  readonly uses: { readonly registry: string; readonly id: string; readonly at: Span; readonly holder: Holder }[] = [];
  readonly texts: { readonly fault: TextFault; readonly at: Span }[] = [];
  readonly langKeys: string[] = [];

  constructor(readonly file: SourceFile) {}
}

export type Holder = 'task' | 'reward' | 'icon';

const knownTypes = once(() =>
  `item checkmark advancement biome dimension fluid kill location observation stat structure xp xp_levels
  gamestage custom forge_energy tech_reborn_energy choice all_table random loot command toast currency`.split(/\s+/),
);
/** The field that names something, with its registry, by the type of the task. */
const NAMED_BY_TYPE: Readonly<Record<string, readonly [key: string, registry: string]>> = {
  kill: ['entity', 'entity_type'],
  advancement: ['advancement', 'advancement'],
  biome: ['biome', 'worldgen/biome'],
  fluid: ['fluid', 'fluid'],
};
const { fieldOf, textOf, entriesAt } = questData;

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function normalId(written: string): string | undefined {
  const [, sign = '', digits] = /^#?(?:\+|(-))?0*([\da-f]{1,16})$/i.exec(written) ?? [];
  return digits && !(digits.length === 16 && digits > '8') ? sign + digits.toUpperCase() : undefined;
}

/** An id that is written as a number is decimal. */
function named(datum: Datum | undefined): Named | undefined {
  if (typeof datum?.value !== 'string') return undefined;
  const decimal = datum.type === 'word' ? /^-?\d{1,19}(?=L?$)/i.exec(datum.value)?.[0] : undefined;
  const id = decimal ? BigInt(decimal).toString(16).toUpperCase() : normalId(datum.value);
  return id === undefined ? undefined : { id, written: datum.value, at: spanOf(datum) };
}

class Reader {
  constructor(private readonly into: QuestFile) {}

  text(datum: Datum | undefined): void {
    if (!datum || datum.type === 'word') return;
    if (typeof datum.value !== 'string') for (const inner of datum.value.values()) this.text(inner);
    else {
      const fault = faultInText(datum.value);
      if (fault) this.into.texts.push({ fault, at: spanOf(datum) });
      for (const key of keysIn(datum.value)) this.into.langKeys.push(key);
    }
  }

  private use(registry: string, datum: Datum | undefined, holder: Holder): void {
    // An old item may have its count and its NBT after a space.
    const id = parseId(textOf(datum)?.split(' ', 1)[0] || '?');
    if (datum && id) this.into.uses.push({ registry, id, at: spanOf(datum), holder });
  }

  private item(stack: Datum | undefined, holder: Holder): void {
    const name = fieldOf(stack, 'id') ?? stack;
    if (!name || textOf(name) !== 'ftbquests:missing_item') {
      this.use('item', name, holder);
      return;
    }
    const was = textOf(fieldOf(fieldOf(stack, 'components'), 'ftbquests:missing_item'));
    this.into.findings.push({
      rule: missingQuestItem,
      at: spanOf(name),
      message: `the ${holder} was saved with a placeholder for ${was ? quote(was) : 'its item'}`,
      effect:
        holder === 'task'
          ? 'the task cannot be finished'
          : `players ${holder === 'icon' ? 'see' : 'get'} the placeholder`,
      help: 'choose the item again, or one that has taken its place',
    });
  }

  private link(datum: Datum | undefined, role: Link['role'], blocks?: string): void {
    const target = named(datum);
    if (target && target.id !== '0' && target.id !== '-1') this.into.links.push({ ...target, role, blocks });
  }

  /** What all parts of the book have. Entries of reward tables keep no id. */
  object(datum: Datum, keepsId = true): string | undefined {
    for (const key of ['title', 'subtitle', 'description']) this.text(fieldOf(datum, key));
    this.item(fieldOf(datum, 'icon'), 'icon');
    const written = keepsId ? fieldOf(datum, 'id') : undefined;
    const own = named(written);
    if (own) this.into.objects.push(own);
    else if (written?.type === 'string') {
      this.into.findings.push({
        rule: badQuestId,
        at: spanOf(written),
        message: `the id ${quote(String(written.value))} is no hexadecimal number up to 7FFFFFFFFFFFFFFF`,
        effect: 'the mod gives it a random id, so what refers to it is lost',
      });
    }
    return own?.id;
  }

  private type(written: Datum | undefined, holder: Holder): string {
    const type = textOf(written)?.replace(/^ftbquests:/, '') || 'item';
    if (!written || type === 'item' || type.includes(':')) return type;
    // Add-ons bring more types.
    const types = knownTypes();
    const meant = types.includes(type) ? undefined : nearest(type, types, 1);
    if (meant) {
      const message = `there is no type of ${holder} ${quote(type)}`;
      this.into.findings.push({
        rule: unknownQuestId,
        at: spanOf(written),
        message,
        effect: 'the book shows a placeholder',
        ...suggesting(meant),
      });
    }
    return type;
  }

  part(datum: Datum, holder: Holder, keepsId = true): void {
    this.object(datum, keepsId);
    const type = this.type(fieldOf(datum, 'type'), holder);
    if (type === 'item') this.item(fieldOf(datum, 'item'), holder);
    const [key, registry] = (Object.hasOwn(NAMED_BY_TYPE, type) && NAMED_BY_TYPE[type]) || [];
    if (key && registry) this.use(registry, fieldOf(datum, key), holder);
    if (!fieldOf(datum, 'table_data')) this.link(fieldOf(datum, 'table_id'), 'reward table');
  }

  private quest(quest: Datum): void {
    const id = this.object(quest);
    const requirement = textOf(fieldOf(quest, 'dependency_requirement')) ?? 'all';
    const dependencies = entriesAt(quest, 'dependencies');
    const needsAll =
      dependencies.length === 1 || (requirement.startsWith('all') && !fieldOf(quest, 'min_required_dependencies'));
    for (const dependency of dependencies) this.link(dependency, 'dependency', needsAll ? id : undefined);
    for (const task of entriesAt(quest, 'tasks')) this.part(task, 'task');
    for (const reward of entriesAt(quest, 'rewards')) this.part(reward, 'reward');
  }

  /** A chapter, a reward table, the groups or the book's own settings. */
  root(root: Datum): void {
    this.object(root);
    for (const quest of entriesAt(root, 'quests')) this.quest(quest);
    for (const group of entriesAt(root, 'chapter_groups')) this.object(group);
    for (const reward of entriesAt(root, 'rewards')) this.part(reward, 'reward', false);
    for (const link of entriesAt(root, 'quest_links')) {
      this.object(link);
      this.link(fieldOf(link, 'linked_quest'), 'linked quest');
    }
  }
}

function read(file: SourceFile, take: (reader: Reader, root: Datum) => void): QuestFile {
  const result = new QuestFile(file);
  try {
    const text = file.text();
    const isJson5 = file.path.endsWith('.json5');
    result.fault = encodingFault(file, text, !isJson5);
    const root = isJson5 ? questData.parseJson5(text) : questData.parseQuestSnbt(text);
    if (root instanceof questData.DataFault)
      result.fault ??= { rule: questSyntax, message: root.message, at: root.at, help: root.help };
    else if (!result.fault) take(new Reader(result), root);
    const ids = result.fault ? text.replaceAll('\0', '').matchAll(/\bid"?\s*[:=]\s*["'](\w+)/g) : [];
    result.mayDefine = Array.from(ids, (match) => normalId(match[1] ?? '') ?? '');
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    result.unreadable = error;
  }
  return result;
}

export const readQuestFile = perFile((file) => read(file, (reader, root) => reader.root(root)));
export const readQuestTexts = perFile((file) => read(file, (reader, root) => reader.text(root)));
