import { addTo } from '../core/collections.js';
import type { Id } from '../core/id.js';
import { parseId } from '../core/id.js';
import { elementsOf, isCompound, stringOf, UNKNOWN, type Value, valueAt } from '../core/value.js';
import { executorAfter } from '../schemas/commands/command.js';
import { keysAlong } from '../schemas/commands/data.js';
import { typeOfSelector } from '../schemas/commands/selectors.js';
import type { Journey, Origin, Survey } from '../schemas/vocabulary/migration.js';
import { type Argument, argumentOf, type Clause, type Command } from '../syntax/commands/command.js';
import { parsePath } from '../syntax/tree/path.js';
import { Copies, type Place, shapeAt } from './copies.js';

/** A part of text that shows NBT as text, at any depth of quoting. */
const INTERPRETED = /\{[^{}]*interpret\\*"?\s*:\s*\\*"?(?:true|1b)[^{}]*\}/g;
const STORAGE = /storage\\*"?\s*:\s*\\*"([^"\\]+)/;
const PATH = /nbt\\*"?\s*:\s*\\*"([^"\\]+)/;
/** Stands for the `@s` that a function is called with. */
const INHERITED = 'inherited';
const NAMES_EXECUTOR = / (?:as|on|summon) |type *=|tag *=/;
const ADDS_ELEMENT = /append|prepend|insert/;
const OWN_DATA = /(?:^|\.)(?:tag\.(?!display|pages|BlockEntityTag|EntityTag)|(?:minecraft:)?custom_data\.)/;

/** One end of a copy: a place in a storage, or a shape of the game's. */
interface End {
  readonly place?: Place;
  readonly shape?: string | undefined;
  readonly isOwnItemData: boolean;
}

/** Where a command copies to, and from. */
export type Ends = readonly End[];

/** The shapes that meet in what a command copies, if they differ. Nothing there can be moved. */
export function doubtAbout(ends: Ends): readonly string[] | undefined {
  const shape = ends.find((end) => end.shape)?.shape;
  const place = ends.find((end) => end.place)?.place;
  return shape && place && !place.moves(shape) ? [...place.main.shapes] : undefined;
}

/** Whether a command copies between text and an item's own data, in which JSON stays a string. */
export function copiesOwnText(ends: Ends): boolean {
  return (
    ends.some(({ isOwnItemData }) => isOwnItemData) &&
    ends.some(({ shape, place }) => (shape ?? place?.shape) === 'text')
  );
}

function noteLiteral(place: Place | undefined, value: Value): void {
  if (!place || value === UNKNOWN) return;
  place.literals.add(typeof value === 'string' ? 'string' : 'other');
  for (const element of elementsOf(value)) noteLiteral(place.at(['[]']), element);
  if (isCompound(value)) for (const [key, member] of Object.entries(value)) noteLiteral(place.at([key]), member);
}

/** What all functions together say about storages, tags and who runs a function. */
export class FunctionSurvey implements Survey {
  private readonly copies = new Copies();
  private readonly tagged = new Map<string, Id | undefined>();
  private readonly calls = new Map<Id, { readonly caller: Id; readonly command: Command | undefined }[]>();
  private readonly executors = new Map<Id, Id | undefined>();
  private readonly journey: Journey = { from: 0, to: 0, notes: [], survey: this };

  /** Gives the ends of a copy, which can be judged once the survey has settled. */
  read(caller: Id, command: Command): Ends | undefined {
    const clause = command.clauses.at(-1);
    if (!clause) return undefined;
    const { words } = clause;
    if (command.text.includes('storage')) for (const each of command.clauses) this.readLiteral(each);
    if (words.startsWith('data modify') && words.includes(' from ')) return this.readCopy(clause);
    if (words === 'summon') this.readSummon(clause);
    else if (words === 'tag add') {
      const [targets] = clause.args;
      const selector = command.text.slice(targets?.start, targets?.end);
      this.noteTag(
        argumentOf(clause, 'name', 'word')?.value,
        typeOfSelector(selector, undefined, { from: 0, to: 0, notes: [] }),
      );
    } else if (words.startsWith('function')) {
      const callee = argumentOf(clause, 'name', 'id')?.value.id;
      if (callee)
        addTo(this.calls, callee, { caller, command: NAMES_EXECUTOR.test(command.text) ? command : undefined });
    }
    return undefined;
  }

  /** Any text of a pack may show what a storage holds as text. */
  readText(text: string): void {
    if (!text.includes('interpret')) return;
    for (const [part] of text.matchAll(INTERPRETED)) {
      const storage = parseId(STORAGE.exec(part)?.[1] ?? '?');
      const steps = parsePath(PATH.exec(part)?.[1] ?? '', 'old-snbt')?.map(({ key }) => key ?? '[]');
      if (storage && steps?.length) this.copies.placeOf(storage, steps).shapes.add('text');
    }
  }

  settle(): void {
    this.copies.settle();
  }

  private endOf(holder: Argument | undefined, path: Argument | undefined, extra: readonly string[]): End {
    const steps = [...(path?.type === 'path' ? keysAlong(path.value) : []), ...extra];
    const isOwnItemData = OWN_DATA.test(steps.join('.'));
    if (!holder || holder.type === 'hole' || path?.type === 'hole') return { isOwnItemData };
    if (holder.type === 'id') return { place: this.copies.placeOf(holder.value.id, steps), isOwnItemData };
    return { shape: shapeAt(holder.parser === 'block_pos' ? 'block' : 'entity', steps), isOwnItemData };
  }

  private readCopy({ words, args }: Clause): Ends {
    const [target, targetPath, source, sourcePath] = args.filter(({ name }) => name !== 'index');
    const to = this.endOf(target, targetPath, ADDS_ELEMENT.test(words) ? ['[]'] : []);
    const from = this.endOf(source, sourcePath, []);
    if (to.place && from.place) to.place.join(from.place);
    const shape = to.shape ?? from.shape;
    if (shape) (to.place ?? from.place)?.main.shapes.add(shape);
    return [to, from];
  }

  private readLiteral({ words, args }: Clause): void {
    const [holder, path] = args;
    if (holder?.registry !== 'storage' || !/^(?:data m|execute store)/.test(words) || words.includes(' from ')) return;
    const { place } = this.endOf(holder, path, ADDS_ELEMENT.test(words) ? ['[]'] : []);
    const written = args.find((argument) => argument.type === 'data' || argument.type === 'hole');
    if (written?.type === 'data') noteLiteral(place, written.value.value);
    else if (!written) place?.literals.add(words.includes(' string ') ? 'string' : 'other');
  }

  private readSummon(clause: Clause): void {
    const type = argumentOf(clause, 'entity', 'id')?.value.id;
    const data = argumentOf(clause, 'nbt', 'data')?.value.value;
    for (const tag of elementsOf(valueAt(data, 'Tags'))) this.noteTag(stringOf(tag), type && parseId(type));
  }

  private noteTag(tag: string | undefined, type: Id | undefined): void {
    if (tag !== undefined)
      this.tagged.set(tag, !this.tagged.has(tag) || this.tagged.get(tag) === type ? type : undefined);
  }

  typeOfTagged(tag: string): Id | undefined {
    return this.tagged.get(tag);
  }

  originOf(storage: Id, steps: readonly string[], isString: boolean): Origin | undefined {
    return this.copies.originOf(storage, steps, isString);
  }

  meetsCopy(storage: Id, steps: readonly string[]): boolean {
    return this.copies.meetsCopy(storage, steps);
  }

  holdsStrings(storage: Id, steps: readonly string[]): boolean | undefined {
    const { literals } = this.copies.find(storage, steps) ?? {};
    return literals?.size === 1 ? literals.has('string') : undefined;
  }

  /** The one type that all callers run a function as. */
  executorOf(id: Id, depth = 0): Id | undefined {
    if (this.executors.has(id) || depth > 64) return this.executors.get(id);
    this.executors.set(id, undefined);
    const types = new Set<Id | undefined>();
    for (const { caller, command } of this.calls.get(id) ?? []) {
      const type = (command?.clauses ?? []).reduce<Id | undefined>(
        (self, clause) => executorAfter(clause, command?.text ?? '', self, this.journey),
        INHERITED,
      );
      if (type !== INHERITED || caller !== id)
        types.add(type === INHERITED ? this.executorOf(caller, depth + 1) : type);
    }
    this.executors.set(id, types.size === 1 ? [...types][0] : undefined);
    return this.executors.get(id);
  }
}
