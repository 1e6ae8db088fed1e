import { LimitExceeded, UnreadableFile } from '../core/errors.js';
import type { Finding, SourceFile, Span } from '../core/finding.js';
import { libraries } from '../core/libraries.js';
import { LIMITS, tooMany } from '../core/limits.js';
import { type Value, type ValuePath, valueAt } from '../core/value.js';
import { checkValue, type Issue, type Schema, toFinding } from '../schemas/vocabulary/index.js';
import type { Extensions } from '../schemas/vocabulary/walk.js';
import { unreadableFile } from '../syntax/file-rules.js';
import { readJsonFile } from '../syntax/json/file.js';
import type { FileContext, StackContext } from './pass.js';

const NO_EXTENSIONS: Extensions = { variant: () => undefined, schema: (_name, base) => base };

/** Checks the part of a JSON file at `path`, for a schema that depends on the file. Says whether the part loads. */
export function checkJson(file: FileContext, schema: Schema, path: ValuePath = []): boolean {
  const issues = checkValue(schema, valueAt(file.json, ...path) ?? null, file, { syntax: 'json', path });
  for (const issue of issues) {
    const finding = toFinding(issue, { path: issue.path, key: issue.key });
    if (issue.fails) file.reject(finding);
    else file.report(finding);
  }
  return !issues.some((issue) => issue.fails);
}

/** The issues of a value from a file outside any pack, read as hand-written Gson code reads it. */
export function checkLooseValue(context: StackContext, schema: Schema, value: Value): readonly Issue[] {
  const scope = { target: context.target, ids: context.ids, extensions: NO_EXTENSIONS, emit: (): void => {} };
  return checkValue(schema, value, scope, { syntax: 'json', reading: 'hand' });
}

/**
 * What `read` makes of a file. Undefined if the file cannot be read or is past a limit. With a context that is
 * reported, and the file counts as checked.
 */
export function readWith<T>(file: SourceFile, read: () => T, context?: StackContext): T | undefined {
  context?.countChecked(file);
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const message = `the file cannot be read: ${error.message}`;
    context?.report({ file, rule: unreadableFile, message, effect: 'it was not checked' });
    return undefined;
  }
}

export function readText(file: SourceFile, context?: StackContext): string | undefined {
  return readWith(file, () => file.text(), context);
}

/** Reads a file outside any pack as Gson's lenient parser does. A fault is reported with `effect`. */
export function readLooseJson(context: StackContext, file: SourceFile, effect: string): Value | undefined {
  const read = readWith(file, () => readJsonFile(file, 'lenient'), context);
  if (!read) return undefined;
  const findings: readonly Finding[] = read.fault ? [{ ...read.fault, effect }] : read.remarks;
  for (const finding of findings) context.report({ ...finding, file });
  return read.fault ? undefined : read.value;
}

type Yaml =
  | { readonly value: Value; readonly fault?: undefined; locate(path: ValuePath, key?: boolean): Span | undefined }
  | { readonly fault: { readonly message: string; readonly at: Span | undefined } };

/** Reads YAML 1.1, as Java's libraries do. Throws `LimitExceeded`, which `readWith` reports. */
export function readYaml(text: string): Yaml {
  if (text.length > LIMITS.configSize) throw tooMany(LIMITS.configSize, 'characters');
  const { parseDocument, isMap, isNode, isScalar } = libraries.yaml();
  const document = parseDocument(text, { version: '1.1', uniqueKeys: false, prettyErrors: false, logLevel: 'silent' });
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') throw new LimitExceeded('it nests too deeply');
  if (error) return { fault: { message: error.message, at: { start: error.pos[0], end: error.pos[1] } } };
  const locate = (path: ValuePath, key?: boolean): Span | undefined => {
    const parent = document.getIn(path.slice(0, -1), true);
    const pair = isMap(parent) && parent.items.find((item) => isScalar(item.key) && item.key.value === path.at(-1));
    const node = key && pair ? pair.key : document.getIn(path, true);
    return isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : undefined;
  };
  try {
    return { value: JSON.parse(JSON.stringify(document.toJS() ?? null)), locate };
  } catch {
    return { fault: { message: 'an alias is unresolved, refers to itself or is repeated too often', at: undefined } };
  }
}
