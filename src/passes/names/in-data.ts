import type { Span } from '../../core/finding.js';
import { parseId } from '../../core/id.js';
import { type Compound, HOLE, isCompound, stringOf, UNKNOWN, type Value, valueAt } from '../../core/value.js';
import type { Role } from '../../semantics/names/uses.js';
import type { Recorder } from './recorder.js';
import { Did } from './score-uses.js';

export function recordEntityTags(tags: Value | undefined, role: Role, at: Span, recorder: Recorder): void {
  for (const tag of Array.isArray(tags) ? tags : [tags]) {
    if (typeof tag === 'string') recorder.name('tag', tag, role, at);
    else if (tag === UNKNOWN) recorder.name('tag', HOLE, role, at);
  }
}

/** `Tags` at any depth, as passengers, spawners and items hold entities too. */
export function recordTagsIn(value: Value, role: Role, at: Span, recorder: Recorder): void {
  if (isCompound(value)) {
    for (const key in value) {
      if (key === 'Tags') recordEntityTags(value[key], role, at, recorder);
      else recordTagsIn(value[key] as Value, role, at, recorder);
    }
  } else if (Array.isArray(value)) for (const element of value) recordTagsIn(element, role, at, recorder);
}

function recordContent(text: Compound, at: Span, recorder: Recorder): void {
  const holder = stringOf(valueAt(text, 'score', 'name'));
  const objective = stringOf(valueAt(text, 'score', 'objective'));
  if (objective) recorder.name('objective', objective, 'read', at);
  if (holder && !/^[@*]/.test(holder)) {
    recorder.name('holder', holder, 'read', at);
    recorder.scores.add(objective ?? HOLE, holder, Did.read, at, 0);
  }
  const storage = typeof text.storage === 'string' ? parseId(text.storage) : undefined;
  if (storage === undefined) return;
  const path =
    stringOf(text.nbt)
      ?.match(/^[\w.]*/)?.[0]
      .split('.') ?? [];
  const keys = path
    .filter(Boolean)
    .map((key) => ({ type: 'key', key, filter: undefined, start: at.start, end: at.end }) as const);
  recorder.path(recorder.storage(storage, 'read', at), keys, 'read').isConsumed = true;
}

/** The scores and storages that a text shows. */
export function recordText(text: Value, at: Span, recorder: Recorder): void {
  if (isCompound(text)) {
    if (text.score !== undefined || text.storage !== undefined) recordContent(text, at, recorder);
    for (const key in text) recordText(text[key] as Value, at, recorder);
  } else if (Array.isArray(text)) for (const part of text) recordText(part, at, recorder);
}

const CLICKED_TRIGGER = /(?<=(?:value|command)["']?: ?["']\/?trigger )[\w.+-]+(?=[ "'])/g;

/** The objectives that the click events of a text trigger. */
export function recordTriggers(command: string, text: Span, recorder: Recorder): void {
  for (const { 0: name, index } of command.slice(text.start, text.end).matchAll(CLICKED_TRIGGER)) {
    const start = text.start + index;
    recorder.name('objective', name, 'read', { start, end: start + name.length });
  }
}
