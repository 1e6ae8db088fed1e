import type { Program } from 'acorn';
import {
  type Finding,
  javascript,
  LIMITS,
  LimitExceeded,
  perFile,
  type SourceFile,
  tooMany,
  UnreadableFile,
} from '../../plugin-api.js';
import { encodingFault } from '../text-files.js';
import { prepare, prepareOld, type Setting, type Source } from './header.js';

/** All that one script's own text shows. It stands while the file is unchanged. */
export interface Script {
  readonly file: SourceFile;
  readonly size: number;
  readonly settings: readonly Setting[];
  /** Undefined if it cannot be read or parsed. */
  readonly code?: { readonly program: Program; readonly names: javascript.Names };
  readonly fault?: javascript.ScriptFault | undefined;
  readonly badEncoding?: Finding | undefined;
  readonly unreadable?: UnreadableFile;
  /** Names that it may declare although `code` does not show it. */
  readonly mayDeclare: readonly string[];
  /** Without `code`, its strings, any of which may be an id that it makes. */
  readonly mayMake: readonly string[];
}

const DECLARATION = /\b(?:const|let|var|function)\b\s*(?:[[{]([\w$\s,:]{0,500})|([\w$]+))/g;
const QUOTED_ID = /['"`]([a-z0-9_.:/-]+)['"`]/g;

function parse(file: SourceFile, text: string, { code, settings, imported }: Source, isStrict: boolean): Script {
  const common = { file, size: text.length, settings };
  const badEncoding = encodingFault(file, text, isStrict);
  const parsed = javascript.parseScript(code);
  if ('body' in parsed) {
    const names = javascript.namesIn(parsed, code);
    return {
      ...common,
      badEncoding,
      code: { program: parsed, names },
      fault: names.fault,
      mayDeclare: imported,
      mayMake: [],
    };
  }
  const plain = code.replaceAll('\0', '');
  const declared = [...plain.matchAll(DECLARATION)].flatMap(([, list, name]) => name ?? list?.match(/[\w$]+/g) ?? []);
  const mayMake = Array.from(plain.matchAll(QUOTED_ID), (match) => match[1] ?? '');
  return { ...common, badEncoding, fault: parsed, mayDeclare: [...imported, ...declared], mayMake };
}

function read(file: SourceFile, isOld: boolean): Script {
  try {
    const text = file.text();
    if (text.length > LIMITS.scriptSize) throw tooMany(LIMITS.scriptSize, 'characters');
    return parse(file, text, isOld ? prepareOld(text) : prepare(text), !isOld);
  } catch (error) {
    const unreadable = error instanceof RangeError ? new LimitExceeded('it nests too deeply') : error;
    if (!(unreadable instanceof UnreadableFile)) throw error;
    return { file, size: 0, settings: [], unreadable, mayDeclare: [], mayMake: [] };
  }
}

/** A single run keeps them too, as a modpack of an unknown release is tried in several. */
function reader(isOld: boolean): (file: SourceFile) => Script {
  const ofOpenAnalysis = perFile((file) => read(file, isOld));
  const ofSingleRun = new WeakMap<SourceFile, Script>();
  return (file) => {
    if (file.kept) return ofOpenAnalysis(file);
    const script = ofSingleRun.get(file) ?? read(file, isOld);
    ofSingleRun.set(file, script);
    return script;
  };
}

export const readScript = reader(false);
export const readOldScript = reader(true);
