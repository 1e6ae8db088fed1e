import fs from 'node:fs';
import path from 'node:path';
import { openAnalysis } from '../../src/index.js';
import { scratchFolder, withMetadata, writeFiles } from './files.js';
import { folderIn } from './lint.js';

export const CURSOR = '‸';

/** Opens files as an editor's features see them. `at` types text with a cursor in it into one. */
export async function openProject(files, mc = '1.21.1', options = {}) {
  const main = `data/demo/${folderIn(mc, 'function')}/main.mcfunction`;
  const cwd = await writeFiles(scratchFolder(), withMetadata({ [main]: '', ...files }, mc));
  const analysis = openAnalysis({ cwd, mc: [mc], ...options });
  const texts = new Map();
  const whole = async () => ({
    cwd,
    stacks: (await analysis.stacks()).toReversed(),
    textOf: (file) => texts.get(file.diskPath) ?? file.text(),
    pause: async () => {},
  });
  const textOf = (file) => texts.get(file) ?? (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');
  async function at(marked, name = main) {
    const file = path.join(cwd, name);
    const text = marked.replace(CURSOR, '');
    texts.set(file, text);
    analysis.update([{ path: file, text }]);
    const [inspection] = await analysis.inspect(file);
    return { file, document: inspection && { ...inspection, text }, offset: marked.indexOf(CURSOR) };
  }
  /** A span as `file:word`, or the file alone. */
  const shown = ({ path: file, start, end }) => path.basename(file) + (end ? `:${textOf(file).slice(start, end)}` : '');
  /** The texts that a change leaves in the files which it edits. */
  function applied({ edits }) {
    const result = {};
    for (const { path: file, start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
      const before = result[path.basename(file)] ?? textOf(file);
      result[path.basename(file)] = before.slice(0, start) + text + before.slice(end);
    }
    return result;
  }
  return { cwd, analysis, whole, at, shown, applied };
}
