import {
  addTo,
  defineFact,
  type FileContext,
  type Id,
  isCompound,
  type Mention,
  type Place,
  readWith,
  type SourceFile,
  type StackContext,
  schema,
} from '../../plugin-api.js';
import { adviseDump } from '../ids/found-dump.js';
import { booksIn } from './books.js';
import { checkLinks, checkLoops, checkRepeats } from './links.js';
import { type Holder, type QuestFile, readQuestFile, readQuestTexts } from './quest-file.js';
import { badQuestText, unknownQuestId } from './rules.js';
import { faultInText, RAINBOW_CODE, type TextFault } from './text.js';

interface PlacedFault {
  readonly fault: TextFault;
  readonly at: Place;
}

/** The entries of a language file that would be faulty as the text of a quest. */
const UNFIT_TEXT = defineFact<{ readonly key: string; readonly fault: TextFault }>('text unfit for a quest');
/** A machine translation garbles the codes of a whole file. */
const MOST_BAD_TEXTS = 20;
const EFFECTS: Readonly<Record<Holder, string>> = {
  task: 'the task cannot be finished',
  reward: 'the reward gives nothing of use',
  icon: 'the book shows a placeholder',
};

function readBooks(context: StackContext): { readonly isLive: boolean; readonly files: readonly QuestFile[] }[] {
  return booksIn(context).map(({ isLive, files }) => ({
    isLive,
    files: files.map(({ file, isText }) => (isText ? readQuestTexts : readQuestFile)(file)),
  }));
}

export function noteUnfitTexts(file: FileContext): void {
  const { json, resource } = file;
  if (!resource.pack.linted || !isCompound(json)) return;
  for (const key in json) {
    const text = json[key];
    const fault = typeof text === 'string' && text.includes('&') ? faultInText(text, false) : undefined;
    if (fault) file.emit(UNFIT_TEXT, { key, fault });
  }
}

function reportTexts(context: StackContext, file: SourceFile, all: readonly PlacedFault[]): void {
  const faults = all.filter(({ fault }) => !fault.isRainbow || !context.target.has(RAINBOW_CODE));
  const isFlood = faults.length > MOST_BAD_TEXTS;
  for (const [index, { at, fault }] of faults.entries()) {
    const others = isFlood && !index ? `; ${faults.length - 1} more such texts in this file are counted as info` : '';
    const effect = `players see an error in place of the text${others}`;
    const severity = isFlood && index ? 'info' : undefined;
    context.report({ rule: badQuestText, file, at, message: fault.message, help: fault.help, effect, severity });
  }
}

function checkFile(context: StackContext, quests: QuestFile, isLive: boolean, unjudged: Set<Id>): void {
  const { file, unreadable, fault, findings, texts, uses } = quests;
  readWith(
    file,
    () => {
      if (unreadable) throw unreadable;
    },
    context,
  );
  const severity = isLive ? undefined : 'warning';
  if (fault) context.report({ ...fault, file, severity, impact: 'file', effect: 'the mod leaves out the whole file' });
  for (const finding of findings) context.report({ ...finding, file });
  reportTexts(context, file, texts);
  for (const { registry, id, at, holder } of uses) {
    if (registry === 'item' && context.ids.status(registry, id) === 'unknown') unjudged.add(id);
    const finding = schema.idProblem(context.ids, registry, id, false)?.finding;
    if (!finding || (finding.versioned && context.target.environment.releaseIsGuessed)) continue;
    context.report({ ...finding, rule: unknownQuestId, file, at, effect: EFFECTS[holder] });
  }
}

function checkTranslations(context: StackContext, keys: ReadonlySet<string>): void {
  const byFile = new Map<SourceFile, PlacedFault[]>();
  for (const { value, resource } of context.facts(UNFIT_TEXT))
    if (keys.has(value.key)) addTo(byFile, resource.file, { fault: value.fault, at: { path: [value.key] } });
  for (const [file, faults] of byFile) reportTexts(context, file, faults);
}

export function checkQuests(context: StackContext): void {
  const books = context.derive(readBooks);
  const all = books.flatMap(({ files }) => files);
  const known = new Set(all.flatMap(({ objects, mayDefine }) => [...objects.map(({ id }) => id), ...mayDefine]));
  const unjudged = new Set<Id>();
  for (const { isLive, files } of books) {
    if (!files.some(({ file }) => context.workspace.isAskedAbout(file.path))) continue;
    for (const file of files) checkFile(context, file, isLive, unjudged);
    checkRepeats(context, files);
    checkLoops(context, files);
    if (!all.some(({ unreadable }) => unreadable)) checkLinks(context, files, known);
  }
  const keys = new Set(all.flatMap(({ langKeys }) => langKeys));
  checkTranslations(context, keys);
  adviseDump(context, unjudged.size, 'quests');
}

export function mentionsInQuests(context: StackContext): Mention[] {
  const files = context.derive(readBooks).flatMap((book) => book.files);
  return files.flatMap(({ file, uses }) =>
    uses.map(({ registry, id, at }) => ({ registry, id, role: 'quotes', at, file })),
  );
}
