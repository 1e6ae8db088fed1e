import path from 'node:path';
import type { Diagnostic, TextEdit } from '../../core/diagnostic.js';
import { libraries } from '../../core/libraries.js';
import { quote } from '../../core/words.js';
import { Draft } from '../../fix/draft.js';
import { applyEdits } from '../../fix/edits.js';
import { Guards } from '../../fix/guards.js';
import type { Action } from '../change.js';
import { lineBreakOf } from '../lines.js';
import type { Subject } from './subject.js';

/** A parser shows one fault at a time, so a fix may bring the next to light. */
const MOST_ROUNDS = 50;

function titleOf([first, ...more]: readonly TextEdit[], { rule }: Diagnostic, text: string): string {
  if (!first || more.length) return `Fix this ${rule}`;
  if (first.text === '') return `Remove ${quote(text.slice(first.start, first.end).trim())}`;
  return `${first.start === first.end ? 'Insert' : 'Change to'} ${first.text.trim().replace(/\s+/g, ' ').slice(0, 80)}`;
}

/** The fix that `--fix` would make. */
export function fixOf(diagnostic: Diagnostic, { path: file, text, cwd }: Subject): Action[] {
  const { fix } = diagnostic;
  if (!fix) return [];
  if ('move' in fix) {
    const move = { from: path.resolve(cwd, fix.move.from), to: path.resolve(cwd, fix.move.to) };
    if (new Guards(new Draft(), cwd, []).againstMove(move)) return [];
    return [{ title: `Move to ${fix.move.to}`, edits: [], moves: [move], isPreferred: true }];
  }
  const lineBreak = lineBreakOf(text);
  const edits = fix.edits.map((edit) => ({ ...edit, path: file, text: edit.text.replace(/\r\n?|\n/g, lineBreak) }));
  return [{ title: titleOf(fix.edits, diagnostic, text), edits, moves: [], isPreferred: true }];
}

/** Whole lines, so that the cursor and the marks in all others stay where they are. */
function editsBetween(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of libraries.diff().diffLines(before, after)) {
    const start = offset;
    if (!added) offset += value.length;
    if (!added && !removed) continue;
    const adjoining = edits.at(-1)?.end === start ? edits.pop() : undefined;
    edits.push({ start: adjoining?.start ?? start, end: offset, text: (adjoining?.text ?? '') + (added ? value : '') });
  }
  return edits;
}

/** Every fix of the file's text, and those that they lead to. Files are not moved. */
export async function fixAll(diagnostics: readonly Diagnostic[], subject: Subject): Promise<Action[]> {
  const seen = new Set([subject.text]);
  let { text } = subject;
  for (let found = diagnostics; seen.size <= MOST_ROUNDS; found = await subject.diagnosticsWith(text)) {
    const fixes = found.flatMap(({ fix }) => (fix && 'edits' in fix ? [fix.edits] : []));
    const fixed = applyEdits(text, fixes).text;
    if (seen.has(fixed)) break;
    seen.add(fixed);
    text = fixed;
  }
  const edits = editsBetween(subject.text, text).map((edit) => ({ ...edit, path: subject.path }));
  return edits.length ? [{ title: 'Fix all that packlint can in this file', edits, moves: [] }] : [];
}
