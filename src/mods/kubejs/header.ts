import type { Span } from '../../plugin-api.js';

export interface Setting {
  readonly name: string;
  readonly value: string;
  readonly at: Span;
  /** It has no `:` or `=`, so its author may have meant it as a remark. */
  readonly isBare: boolean;
}

export interface Source {
  /** What Rhino is given, with every offset as in the file. */
  readonly code: string;
  readonly settings: readonly Setting[];
  /** The words on `import` lines, which ProbeJS turns into declarations. */
  readonly imported: readonly string[];
}

const DROPPED_LINE = /^[ \t]*(?:\/\/|import ).*/gm;
const SETTING = /^\s*\/\/\s*(priority|ignored?|packmode|requires)(?:\s*([:=])\s*|\s+)(-?\w+)\s*$/;
const OLD_SETTING = /^\s*\/\/\s*(priority|ignored?|packmode)\s*(:)\s*(.*?)\s*$/i;

function settingIn(line: string, start: number, form: RegExp): Setting[] {
  const [, name, mark, value = ''] = (line.length < 200 && form.exec(line)) || [];
  const at = { start: start + line.indexOf('/'), end: start + line.length };
  return name ? [{ name: name.toLowerCase(), value, at, isBare: !mark }] : [];
}

/** KubeJS blanks each line that starts with `//` or `import`, wherever it is, and reads settings from those comments. */
export function prepare(text: string): Source {
  const settings: Setting[] = [];
  const imported: string[] = [];
  const code = text.replace(DROPPED_LINE, (line, start: number) => {
    if (line.trimStart().startsWith('import ')) imported.push(...(line.match(/[\w$]+/g) ?? []));
    else settings.push(...settingIn(line, start, SETTING));
    return ' '.repeat(line.length);
  });
  return { code, settings, imported };
}

/** For 1.18.2, only the comments at the very top hold settings. */
export function prepareOld(text: string): Source {
  const settings: Setting[] = [];
  for (const { 0: line, index } of text.matchAll(/[ \t]*\/\/.*(?:\r\n?|\n|$)/gy))
    settings.push(...settingIn(line.trimEnd(), index, OLD_SETTING));
  return { code: text, settings: settings.filter(({ value }) => value !== 'default'), imported: [] };
}
