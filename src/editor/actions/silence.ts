import path from 'node:path';
import { applyEdits, modify, parse } from 'jsonc-parser';
import { shownPath } from '../../core/paths.js';
import { invalidSuppression, unusedSuppression } from '../../passes/suppressions/index.js';
import { NEXT_LINE, WHOLE_FILE } from '../../policy/directives.js';
import type { Action } from '../change.js';
import { lineAt, lineBreakOf, statementAt } from '../lines.js';
import type { PlacedDiagnostic, Subject } from './subject.js';

const COMMENT_MARKS: Readonly<Record<string, string>> = {
  '.mcfunction': '#',
  '.yml': '#',
  '.yaml': '#',
  '.toml': '#',
  '.zs': '//',
};

function byComment(
  mark: string,
  { diagnostic: { rule }, start, end }: PlacedDiagnostic,
  { path: file, text }: Subject,
): Action[] {
  const statement = statementAt(text, start);
  const [, indent = '', first = ''] =
    /^\ufeff?(\s*)(.*)/.exec(text.slice(statement.start, lineAt(text, statement.start).end)) ?? [];
  const insert = (title: string, at: number, comment: string): Action => {
    const offset = at === 0 && text.startsWith('\ufeff') ? 1 : at;
    return { title, edits: [{ path: file, start: offset, end: offset, text: comment + lineBreakOf(text) }], moves: [] };
  };
  const inFile = insert(`Silence ${rule} in this file`, 0, `${mark} ${WHOLE_FILE} ${rule}`);
  // The comment is for the next statement, which a blank line, a comment or the file as a whole is not.
  if (end === 0 || first === '' || first.startsWith(mark)) return [inFile];
  return [insert(`Silence ${rule} on this line`, statement.start, `${indent}${mark} ${NEXT_LINE} ${rule}`), inFile];
}

/** The game may refuse a comment in JSON, so the config has to say it. */
function byConfig(rule: string, subject: Subject): Action[] {
  const config = subject.config();
  const file = shownPath(path.dirname(config.path), subject.path);
  const before = config.text ?? '';
  const { overrides = [] } = parse(before) ?? {};
  if (!Array.isArray(overrides) || file.startsWith('../')) return [];
  const override = { files: [`/${file.replace(/[*?\\]/g, '\\$&')}`], rules: { [rule]: 'off' } };
  const formattingOptions = { insertSpaces: !before.includes('\n\t'), tabSize: 2, eol: lineBreakOf(before) };
  const edits = modify(before, ['overrides', -1], override, { formattingOptions });
  const edit = { path: config.path, start: 0, end: before.length, text: applyEdits(before, edits) };
  const creates = config.text === undefined ? [config.path] : [];
  return [
    { title: `Silence ${rule} for this file in ${path.basename(config.path)}`, creates, edits: [edit], moves: [] },
  ];
}

export function silencersOf(placed: PlacedDiagnostic, subject: Subject): Action[] {
  const { rule } = placed.diagnostic;
  if (rule === unusedSuppression.id || rule === invalidSuppression.id) return [];
  const mark = COMMENT_MARKS[path.extname(subject.path)];
  return mark ? byComment(mark, placed, subject) : byConfig(rule, subject);
}
