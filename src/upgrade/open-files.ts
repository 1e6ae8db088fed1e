import { jsonModeOf } from '../game/kinds.js';
import { ifReadable } from '../load/sources/faults.js';
import { readJsonDocument, readPlainJson } from '../syntax/json/document.js';
import { openTree, type TreeDocument } from '../syntax/tree/document.js';
import type { Node } from '../syntax/tree/node.js';
import { styleOf } from '../syntax/tree/print.js';
import type { Job, Sheet } from './job.js';

/** A JSON file whose value is being changed. */
export interface OpenFile extends TreeDocument {
  readonly sheet: Sheet;
  readonly root: Node;
}

const STRICTER = 'the game began to read JSON strictly';

export function isJson({ kind }: Sheet): boolean {
  return /(?:json|mcmeta)$/.test(kind.extension);
}

/** Undefined for a file that cannot be parsed, which the closing lint reports. */
export function openFile(sheet: Sheet): OpenFile | undefined {
  const document = ifReadable(() => openTree(sheet.text, 'json'));
  return document && { ...document, sheet };
}

/** Rewrites what only the old release's reader let pass: text after the end, and failing that comments and bare words. */
export function makeStrict(sheet: Sheet, job: Job): void {
  const { text, kind, from } = sheet;
  if (ifReadable(() => readPlainJson(text)) !== undefined) return;
  const [before, after] = [from, job.to].map((release) => jsonModeOf(kind, job.targetOf(release)));
  const read = (candidate: string, mode = after): ReturnType<typeof readJsonDocument> | undefined =>
    ifReadable(() => readJsonDocument(candidate, mode ?? 'strict'));
  const old = read(text, before);
  if (!old || !('value' in old) || 'value' in (read(text) ?? {})) return;
  const { unit, lineEnd } = styleOf(text);
  const cut = text.slice(0, old.trailing).trimEnd() + lineEnd;
  const isEnough = 'value' in (read(cut) ?? {});
  sheet.text = isEnough ? cut : `${JSON.stringify(old.value, null, unit)}\n`.replaceAll('\n', lineEnd);
  sheet.changed(STRICTER, job.to.version);
  const hadComments = !isEnough && /\/[/*]|#/.test(text.replace(/"(?:\\.|[^"\\])*"/g, ''));
  if (hadComments || /[^\s\]},;]/.test(text.slice(old.trailing ?? text.length)))
    sheet.todo(
      undefined,
      STRICTER,
      'its comments, or the text after its end, had to go; keep elsewhere what they said',
    );
}
