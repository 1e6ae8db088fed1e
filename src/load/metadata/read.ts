import type { SourceFile } from '../../core/finding.js';
import { libraries } from '../../core/libraries.js';
import { LIMITS, tooMany } from '../../core/limits.js';
import { type Value, valueAt } from '../../core/value.js';
import { RELEASES, type Side } from '../../game/releases.js';
import { wideEncodingOf } from '../../syntax/encoding.js';
import { readPlainJson, startOfJson } from '../../syntax/json/document.js';
import { isJsonFault, parseJson } from '../../syntax/json/parse.js';
import type { Source } from '../source.js';
import { ifReadable } from '../sources/faults.js';
import { type DeclaredFormats, declaredRange, type FormatRange, holdsFormat, majorRange } from './formats.js';
import { declaredOverlays } from './overlays.js';

/** The text of a file that steers loading, even if it is saved as UTF-16. Empty if it cannot be read. */
export function looseText(file: SourceFile): string {
  const bytes = ifReadable(() => file.bytes()) ?? Buffer.alloc(0);
  const isWide = wideEncodingOf(bytes) === 'UTF-16' && bytes.length % 2 === 0;
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const text = isWide ? (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le') : bytes.toString();
  return text.slice(startOfJson(text));
}

/** As much as can be made of JSON text. Its faults are for a pass to report. */
export function looseJson(text: string): Value | undefined {
  return ifReadable(() => {
    const plain = readPlainJson(text);
    if (plain !== undefined) return plain;
    const parsed = parseJson(text.replace(/,(\s*[\]}])/g, '$1'), 'lenient', 0);
    return isJsonFault(parsed) ? undefined : parsed.value;
  });
}

export function readLooseJson(source: Source, path: string): Value | undefined {
  return source.hasFile(path) ? looseJson(looseText(source.file(path))) : undefined;
}

/** Whether a build is meant to fill in parts of the text, as in `${version}`, `$version` or `@version@`. */
export function isTemplate(text: string): boolean {
  return /\$[{a-zA-Z]|@\w+@|\{\{|<%/.test(text);
}

type Toml =
  | { readonly value: Value; readonly fault?: undefined }
  | { readonly value?: undefined; readonly fault: { readonly message: string; readonly line: number } };

export function parseToml(text: string): Toml {
  if (text.length > LIMITS.configSize)
    return { fault: { message: tooMany(LIMITS.configSize, 'characters').message, line: 1 } };
  const { parse, TomlError } = libraries.toml();
  try {
    return { value: parse(text) as Value };
  } catch (error) {
    if (!(error instanceof TomlError)) return { fault: { message: 'it is nested too deeply', line: 1 } };
    return { fault: { message: error.message.replace(/^Invalid TOML document: |\n.*/gs, ''), line: error.line } };
  }
}

/** Undefined if the text is not TOML. */
export function looseToml(text: string): Value | undefined {
  return parseToml(text).value;
}

/** Undefined if the text is not YAML. */
export function looseYaml(text: string): Value | undefined {
  if (text.length > LIMITS.configSize) return undefined;
  try {
    return JSON.parse(JSON.stringify(libraries.yaml().parse(text, { uniqueKeys: false, logLevel: 'error' })));
  } catch {
    return undefined;
  }
}

/** The keys and values of a Java properties file. */
export function readProperties(source: Source, path: string): Map<string, string> {
  const text = source.hasFile(path) ? looseText(source.file(path)) : '';
  const pairs = text.matchAll(/^[ \t]*([^\s#!=:]+)[ \t]*[=:][ \t]*(.*)$/gm);
  const unescaped = (value: string): string =>
    value.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/g, (_, code?: string, plain?: string) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (plain as string),
    );
  return new Map(Array.from(pairs, ([, key = '', value = '']) => [key, unescaped(value.trimEnd())]));
}

/** A pack.mcmeta that does not parse still shows which version it is for. */
function salvagedRange(file: SourceFile): FormatRange | undefined {
  const major = /(?:pack|min)_format\W{1,8}(\d+)/.exec(looseText(file))?.[1];
  return major === undefined ? undefined : majorRange(Number(major));
}

/** The two sides number their formats apart. A pack with both is a data pack, unless the other side fits better. */
function sideOf(source: Source, metadata: Value | undefined, range: FormatRange): Side {
  const roots = ['', ...declaredOverlays(metadata).map((overlay) => `${overlay}/`)];
  const has = (side: Side): boolean => roots.some((root) => source.hasFolder(root + side));
  const fitness = (side: Side): number => {
    const known = RELEASES.map(({ formats }) => formats[side]);
    const knownEnds = [range.min, range.max].filter((end) => known.some(({ major }) => major === end.major));
    return knownEnds.length + Number(known.some((format) => holdsFormat(range, format)));
  };
  if (!has('assets')) return 'data';
  return has('data') && fitness('data') >= fitness('assets') ? 'data' : 'assets';
}

export function declaredFormats(
  source: Source,
  file: SourceFile,
  metadata: Value | undefined,
): DeclaredFormats | undefined {
  const range = declaredRange(valueAt(metadata, 'pack') ?? metadata) ?? salvagedRange(file);
  return range && { side: sideOf(source, metadata, range), ...range };
}
