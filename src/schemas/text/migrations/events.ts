import { isCommandName } from '../../../game/commands/parse.js';
import { ITEM_COMPONENTS } from '../../../syntax/eras.js';
import { treeInString } from '../../../syntax/tree/document.js';
import { hasVariable, type Node } from '../../../syntax/tree/node.js';
import { COMMAND } from '../../commands/command.js';
import { ITEM_STACK } from '../../items/migrations/stack.js';
import { changedMeaning, migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { lacksValue, renameKeys } from '../../vocabulary/reshaping.js';
import { NOT_IN_CHAT } from '../events.js';
import { isWebLink } from '../links.js';
import { spellOut, TEXT } from './component.js';

const CLICK_VALUES: Readonly<Record<string, string>> = {
  open_url: 'url',
  run_command: 'command',
  suggest_command: 'command',
  change_page: 'page',
  copy_to_clipboard: 'value',
};

function actionOf(event: Node | undefined): string {
  return event?.get('action')?.string ?? '';
}

export const CLICK_EVENT: Subject = subject(() => ({
  parts(event, step) {
    if (actionOf(event) === 'run_command') step.visit(COMMAND, event.get('command') ?? event.get('value'));
  },
  migrations: [
    changedMeaning('1.19', 'a click can no longer say something in chat', (event, step) => {
      const [word] = event.get('value')?.string?.split(' ') ?? [];
      if (actionOf(event) !== 'run_command' || !word || word.startsWith('/') || isCommandName(word)) return;
      step.todo(event, 'use a command such as /trigger, or suggest_command');
    }),
  ],
}));

/** The SNBT that the oldest form of a hover holds as its text. */
function legacyPayload(event: Node): Node | undefined {
  const value = event.get('value');
  const text = value?.at(0) ?? value;
  const payload = text && !event.has('contents') ? treeInString(text.get('text') ?? text, 'old-snbt') : undefined;
  return payload?.isMap ? payload : undefined;
}

function openLegacyItem(event: Node): void {
  const item = actionOf(event) === 'show_item' ? legacyPayload(event) : undefined;
  if (item) event.replace('value', { contents: item });
}

function openLegacyEntity(event: Node, step: Step): void {
  const entity = actionOf(event) === 'show_entity' ? legacyPayload(event) : undefined;
  if (!entity) return;
  const name = entity.get('name');
  name?.become(treeInString(name, 'json') ?? name);
  step.visit(TEXT, name);
  event.replace('value', { contents: entity });
}

export const HOVER_EVENT: Subject = subject(() => ({
  parts(event, step) {
    const action = actionOf(event);
    if (action === 'show_text') step.visit(TEXT, event.get('contents') ?? event.get('value'));
    const shown = event.get('contents') ?? event;
    if (action === 'show_entity') {
      step.rename('entity_type', shown.get('type') ?? (shown.has('uuid') ? shown.get('id') : undefined));
      step.visit(TEXT, shown.get('name'));
    } else if (action === 'show_item' && !event.has('value')) step.visit(ITEM_STACK, shown);
    else if (action === 'show_item') step.visit(LEGACY_ITEM_HOVER, event);
  },
  migrations: [migration('1.21.5', 'a hover no longer takes SNBT as its value', openLegacyEntity)],
}));

const LEGACY_ITEM_HOVER: Subject = subject(() => ({
  parts(event, step) {
    const value = event.get('value');
    if (value?.string !== undefined && !step.enters(ITEM_COMPONENTS)) step.visitSnbt(ITEM_STACK, value);
  },
  migrations: ['1.20.5', '1.21.5'].map((release) =>
    migration(release, 'a hover no longer takes an item in the old form', (event, step) => {
      openLegacyItem(event);
      step.visit(ITEM_STACK, event.get('contents'));
    }),
  ),
}));

/** Before 1.20.3 the game dropped an event that made no sense, and since it refuses the text. */
export function dropUnreadEvents(text: Node, step: Step): void {
  const [click, hover] = [text.get('clickEvent'), text.get('hoverEvent')];
  const drop = (key: string): void =>
    step.todo(text.take(key), `a ${key} was removed, as it lacked a valid action or value`);
  spellOut(click?.get('value'));
  const isUnread = (event: Node | undefined, isKnown: boolean): boolean =>
    Boolean(event?.isMap) && !(isKnown && (event?.has('value') || event?.has('contents')));
  if (isUnread(click, Object.hasOwn(CLICK_VALUES, actionOf(click))) && !lacksValue(click?.get('action'), step)) {
    drop('clickEvent');
  }
  if (isUnread(hover, /^show_(?:text|item|entity)$/.test(actionOf(hover)))) drop('hoverEvent');
}

/** False if the game would now refuse the event. It did nothing before, either. */
function reshapeClick(event: Node, step: Step): boolean {
  if (lacksValue(event.get('action'), step)) return true;
  const key = CLICK_VALUES[actionOf(event)];
  const value = key && event.rename('value', key);
  const text = value ? value.string : undefined;
  if (!value || text === undefined) return key !== undefined || !event.isMap;
  if (key === 'page' && hasVariable(text)) value.become(treeInString(value, 'snbt') ?? value);
  else if (key === 'page') return /^[-+]?\d+$/.test(text) && Boolean(value.become(Math.max(1, Number(text))));
  if (key === 'url') return hasVariable(text) || isWebLink(text);
  return key !== 'command' || !NOT_IN_CHAT.test(text);
}

function reshapeHover(event: Node, step: Step): void {
  const contents = event.get('contents');
  if (!contents || lacksValue(event.get('action'), step)) return;
  const action = actionOf(event);
  if (action === 'show_text') event.replace('contents', { value: contents });
  else if (contents.string !== undefined) event.rename('contents', 'id');
  else if (!lacksValue(contents, step)) {
    event.take('value');
    if (action === 'show_entity') renameKeys(contents, 'id>uuid type>id');
    event.replace('contents', Object.fromEntries(contents.entries.map(({ key, node }) => [key, node])));
  }
}

export function renameEvents(text: Node, step: Step): void {
  // A pack for both sides of the change writes both.
  for (const key of ['click', 'hover']) if (text.has(`${key}_event`)) text.take(`${key}Event`);
  const click = text.rename('clickEvent', 'click_event');
  if (click && !reshapeClick(click, step)) {
    text.take('click_event');
    step.todo(click, 'the click event was removed, as the game now refuses its value: write a valid one');
  }
  const hover = text.rename('hoverEvent', 'hover_event');
  if (hover) reshapeHover(hover, step);
}
