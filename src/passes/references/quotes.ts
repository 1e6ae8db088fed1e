/** Ids in text that no schema reads as one, which still lead somewhere. */
import { isVanilla } from '../../core/id.js';
import { REFERENCE } from '../../core/reference.js';
import { HOLE, isCompound, type Value } from '../../core/value.js';
import { functionsNamedIn } from '../../semantics/commands/mentions.js';
import type { CommandVisitor } from '../../semantics/commands/visitor.js';
import { QUOTED_IDS } from '../../semantics/facts.js';
import type { FileContext } from '../../semantics/pass.js';

const QUOTED_ID = /["']([a-z0-9_.-]+:[a-z0-9_./\uffff-]+)\\*["']/g;

export function quotesVisitor(file: FileContext): CommandVisitor {
  let quoted: Set<string> | undefined;
  return {
    command({ clauses, text, isWhole }, line): void {
      const last = clauses.at(-1);
      if (isWhole && last?.words === 'function' && last.args.length === 1) return;
      const named = text.indexOf('function ');
      const isOnlyCall =
        last?.args[0]?.registry === 'function' &&
        last.args[0].start === named + 'function '.length &&
        !text.includes('function ', named + 1);
      if (named >= 0 && !isOnlyCall) {
        const calls = clauses.flatMap(({ args }) => args.filter(({ registry }) => registry === 'function'));
        for (const { id, ...at } of functionsNamedIn(text)) {
          if (!calls.some(({ start }) => start === at.start))
            line.emit(REFERENCE, { registry: 'function', id, role: 'quotes', at: line.place(at) });
        }
      }
      if (!text.includes('"') && !text.includes("'")) return;
      for (let found = QUOTED_ID.exec(text); found; found = QUOTED_ID.exec(text)) {
        const id = found[1] ?? HOLE;
        quoted ??= new Set();
        if (!isVanilla(id)) quoted.add(id);
      }
    },
    end(): void {
      if (quoted?.size) file.emit(QUOTED_IDS, [...quoted]);
    },
  };
}

function noteCalls(value: Value, path: (string | number)[], file: FileContext): void {
  if (typeof value === 'string') {
    for (const { id } of value.includes('function ') ? functionsNamedIn(value) : [])
      file.emit(REFERENCE, { registry: 'function', id, role: 'quotes', at: { path: [...path] } });
    return;
  }
  const entries = Array.isArray(value) ? value.entries() : isCompound(value) ? Object.entries(value) : [];
  for (const [step, inner] of entries) {
    path.push(step);
    noteCalls(inner, path, file);
    path.pop();
  }
}

/** For the kinds whose text may hold a command, in a click event or a dialog's action. */
export function noteQuotedCalls(file: FileContext): void {
  // A space or a letter may be written as an escape.
  if (file.text.includes('function ') || file.text.includes('\\u')) noteCalls(file.json, [], file);
}
