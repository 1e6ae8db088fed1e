import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { isCommandName } from '../../src/game/commands/parse.js';
import { lint } from '../../src/index.js';
import { viewingDraft } from '../../src/load/sources/draft-view.js';
import { Overlay } from '../../src/load/sources/overlay.js';

/** Enough for any test of wording, and a test of floods stays quick. */
const MOST_TRIED = 5;

/** The text that a help tells the user to write, if it gives one and not a choice or a description. */
function shownIn(help) {
  const [, quoted, bare] =
    /(?:^|; )(?:write|run) (?:`([^`]+)`[^;]*|([^\s;]+|[[{].*?[\]}]))(?:;|$)/.exec(help ?? '') ?? [];
  const shown = quoted ?? bare;
  return shown && !/\.\.\.|…/.test(shown) ? shown : undefined;
}

/**
 * Every test that lints also follows each help that shows a whole command: it puts that in place of the line, and no
 * error may be left there.
 */
export async function expectShownLinesToPass(diagnostics, options) {
  const showing = diagnostics.filter(({ file, help }) => {
    const [name, ...rest] = shownIn(help)?.split(' ') ?? [];
    return file.endsWith('.mcfunction') && !file.includes('!/') && rest.length > 0 && isCommandName(name);
  });
  for (const { file, line, endLine, help, releases } of showing.slice(0, MOST_TRIED)) {
    const absolute = path.resolve(options.cwd, file);
    const lines = fs.readFileSync(absolute, 'utf8').split('\n');
    const shown = shownIn(help);
    if (shown.includes('$(')) continue;
    lines.splice(line - 1, endLine - line + 1, shown);
    const after = await viewingDraft(new Overlay().set(absolute, lines.join('\n')), () =>
      lint({ ...options, mc: releases }),
    );
    const errors = after.diagnostics.filter(
      (each) => each.file === file && each.line === line && each.severity === 'error',
    );
    expect(
      errors.map(({ message }) => message),
      `after the help "${help}"`,
    ).toEqual([]);
  }
}
