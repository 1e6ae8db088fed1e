import { isCompound } from '../../core/value.js';
import { quote } from '../../core/words.js';
import {
  CHECKED_CLICK_EVENTS,
  CHECKED_HOVER_IDS,
  CLICKED_COMMAND_NEEDS_SLASH,
  TEXT_CODEC,
} from '../../game/behaviour/nbt.js';
import { componentPatch } from '../items/components.js';
import { legacyItemTag } from '../items/legacy-tag.js';
import { itemId, itemStack, itemStackFields } from '../items/stack.js';
import { checkCommandString } from '../nbt/command-strings.js';
import { snbtString } from '../nbt/embedded.js';
import { freeNbt } from '../nbt/from-json.js';
import { brokenCommandString } from '../nbt/rules.js';
import { uuidOrString, uuidString } from '../nbt/values.js';
import { dialog } from '../registries/dialog.js';
import {
  anyId,
  anything,
  around,
  between,
  changes,
  decodes,
  dependent,
  dispatchOnName,
  either,
  type Fields,
  holder,
  id,
  int,
  lazy,
  lenient,
  openStruct,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  swallowed,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { ignoredValue, invalidValue } from '../vocabulary/rules.js';
import { textComponent } from './component.js';
import { isWebLink } from './links.js';

export const NOT_IN_CHAT = /[^ -~\x80-\xa6\xa8-\uffff]/;

const link = string('a link', (text, walk) => {
  if (isWebLink(text)) return;
  const help = /^https?:/i.test(text) ? 'percent-encode spaces and symbols' : 'begin it with https://';
  const remark = { message: `${quote(text)} is not a web link`, help };
  if (walk.target.has(CHECKED_CLICK_EVENTS)) walk.fail({ ...remark, rule: invalidValue });
  else if (text) walk.warn({ ...remark, rule: ignoredValue, effect: 'a click does nothing' });
});

function fitsInChat(text: string, walk: Walk): boolean {
  const stray = walk.target.has(CHECKED_CLICK_EVENTS) ? NOT_IN_CHAT.exec(text)?.[0] : undefined;
  if (stray) walk.fail({ rule: invalidValue, message: `the command holds ${quote(stray)}, which chat does not allow` });
  return !stray;
}

const suggestedCommand = string('a string', fitsInChat);

const clickedCommand = string('a command', (text, walk) => {
  if (!fitsInChat(text, walk) || !text) return;
  if (text.startsWith('/') || walk.target.has(CHECKED_CLICK_EVENTS)) checkCommandString(text, walk);
  else if (walk.target.has(CLICKED_COMMAND_NEEDS_SLASH) && !walk.path.includes('messages')) {
    // Signs run their commands on the server, which needs no slash.
    const message = `the command ${quote(text)} does not begin with a slash`;
    walk.warn({ rule: brokenCommandString, message, effect: 'a click does nothing', help: 'begin it with /' });
  }
});

/** The hand-written reader dropped an event that it could not make sense of, as long as it was an object. */
function droppedIfBad(event: Schema): Schema {
  const dropped = swallowed(event, 'the game drops the event');
  return around(event, (value, walk, checkInner) => {
    if (walk.target.has(TEXT_CODEC) || !isCompound(value) || typeof value.action === 'object') checkInner();
    else dropped.check(value, walk);
  });
}

export const oldClickEvent: Schema = lazy(() =>
  droppedIfBad(
    dispatchOnName('action', {
      open_url: struct({ value: link }),
      run_command: struct({ value: clickedCommand }),
      suggest_command: struct({ value: suggestedCommand }),
      change_page: struct({ value: string() }),
      copy_to_clipboard: since('1.15', struct({ value: string() })),
    }),
  ),
);

function formerValue(newName: string, sameValue = true): Schema {
  return until('1.21.5', anything, { renamedTo: newName, sameValue });
}

/** What a click can do since 1.21.5, in text or on the button of a dialog. */
export function clickActions(): Fields {
  return {
    open_url: struct({ url: link, value: formerValue('url') }),
    run_command: struct({ command: clickedCommand, value: formerValue('command') }),
    suggest_command: struct({ command: suggestedCommand, value: formerValue('command') }),
    change_page: struct({ page: int(1), value: formerValue('page', false) }),
    copy_to_clipboard: struct({ value: string() }),
    show_dialog: since('1.21.6', struct({ dialog: holder('dialog', dialog) })),
    custom: since('1.21.6', struct({ id: anyId, payload: opt(freeNbt) })),
  };
}

export const clickEvent: Schema = lazy(() => dispatchOnName('action', clickActions()));

/** Text whose content the game reads as the SNBT of an item or an entity. */
function spelling(data: Schema): Schema {
  const snbt = snbtString(data);
  return refine(textComponent, (text, walk) => {
    // Text that is filled in later is still empty.
    const content = !isCompound(text)
      ? text
      : 'extra' in text
        ? undefined
        : (text.text ?? ('nbt' in text ? '' : undefined));
    if (typeof content === 'string' && walk.target.has(TEXT_CODEC)) walk.check(snbt, content);
  });
}

/** A hover's payload is under `contents`, or in its oldest form under `value`. A codec tries both. */
function hoverPayload(contents: Schema, value = textComponent): Schema {
  const modern = struct({ contents, value: opt(anything) });
  const oldest = struct({ value, contents: since('1.16', opt(anything)) });
  const withFallback = struct({ value: anything, contents: swallowed(contents, 'the game shows "value" instead') });
  const whicheverIsGiven = dependent((event, walk) => {
    if (event.value === undefined) return modern;
    if (event.contents === undefined) return oldest;
    return walk.target.has(TEXT_CODEC) && decodes(value, event.value, walk) ? withFallback : modern;
  });
  return changes(oldest, ['1.16', whicheverIsGiven]);
}

export const oldHoverEvent: Schema = lazy(() => {
  const item = changes(id('item', { fails: CHECKED_HOVER_IDS }), ['1.20.5', itemId]);
  const itemFields = struct({
    id: item,
    count: changes(opt(int()), ['1.20.5', lenient(int())]),
    tag: until('1.20.5', opt(snbtString(legacyItemTag)), { renamedTo: 'components' }),
    components: since('1.20.5', opt(componentPatch)),
  });
  const entity = struct({
    type: id('entity_type', { fails: CHECKED_HOVER_IDS }),
    id: uuidOrString,
    name: opt(textComponent),
  });
  return droppedIfBad(
    dispatchOnName('action', {
      show_text: hoverPayload(textComponent),
      show_item: hoverPayload(either(item, itemFields), spelling(changes(anything, ['1.20.5', itemStack]))),
      show_entity: hoverPayload(entity, spelling(openStruct({ id: uuidString, name: string() }))),
    }),
  );
});

export const hoverEvent: Schema = lazy(() => {
  const contents = between('1.16', '1.21.5', anything, { help: 'its fields now stand beside action' });
  return dispatchOnName('action', {
    show_text: struct({ value: textComponent, contents: formerValue('value') }),
    show_item: struct({ contents }, itemStackFields),
    show_entity: struct({
      id: id('entity_type'),
      uuid: uuidOrString,
      name: opt(textComponent),
      type: until('1.21.5', anything, { renamedTo: 'id' }),
      contents,
    }),
  });
});
