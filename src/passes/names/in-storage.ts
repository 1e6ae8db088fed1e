import { HOLE } from '../../core/value.js';
import { typeBit } from '../../semantics/names/value-types.js';
import type { ArgumentOf, Clause, Command } from '../../syntax/commands/command.js';
import type { Recorder } from './recorder.js';

/** Records one storage argument of a clause, with the path and the value that follow it. */
export function recordStorage(storage: ArgumentOf<'id'>, clause: Clause, command: Command, recorder: Recorder): void {
  const { words, args } = clause;
  // Packs clear keys that older versions of themselves wrote, so a removal shows neither a read nor a write.
  if (words === 'data remove storage') {
    if (args[1]?.type === 'path' && command.clauses.length === 1) recorder.clear(storage.value.id, args[1].value);
    return;
  }
  const isWrite = storage.name === 'target' && words !== 'data get storage';
  const role = isWrite ? 'write' : 'read';
  const path = args[args.indexOf(storage) + 1];
  const root = recorder.storage(storage.value.id, role, storage);
  const end = path?.type === 'path' ? recorder.path(root, path.value, role) : root;
  const last = args.at(-1);
  const isCut = !command.isWhole && clause === command.clauses.at(-1);
  if (
    isCut ||
    path?.type === 'hole' ||
    (path?.type === 'path' && command.text.slice(path.start, path.end).endsWith(HOLE))
  )
    recorder.blur(path?.type === 'path' ? end : root);
  else if (!isWrite) end.isConsumed ||= !words.startsWith('execute');
  else if (last?.type === 'data') recorder.value(end, last.value.value, role, last);
  else if (words.startsWith('data') && !words.includes(' string ')) end.isOpen = true;
  else
    end.types =
      (end.types ?? 0) | typeBit(words.startsWith('data') ? 'string' : words.slice(words.lastIndexOf(' ') + 1));
}
