import type { Span } from '../../core/finding.js';
import { isCompound, NbtNumber, type NbtNumberType, UNKNOWN, type Value, type ValuePath } from '../../core/value.js';
import { among, dataAlong, filterOf } from '../../schemas/nbt/along-path.js';
import { unknownNbtPath, unmatchableNbt } from '../../schemas/nbt/rules.js';
import { savedData } from '../../schemas/nbt/saved-data.js';
import { checkValue, type Issue, type Schema } from '../../schemas/vocabulary/index.js';
import { STORED_TYPE } from '../../semantics/commands/stores.js';
import type { ArgumentOf, Clause } from '../../syntax/commands/command.js';
import { argumentOf } from '../../syntax/commands/command.js';
import { type Data, locatorOf } from '../../syntax/data.js';
import type { NbtPath, PathNode } from '../../syntax/nbt-path.js';
import { judgingCommands, reportIssue, type Subject } from './judge.js';

/** What a command puts at the end of a path. */
interface Written {
  readonly value: Value;
  /** Where it is spelt out, and how many steps of `value` lie above that. */
  readonly source?: { readonly data: Data; readonly depth: number } | undefined;
}

const ADDS_ENTRY = / (?:append|prepend|insert)\b/;

function writtenBy(clause: Clause, path: ArgumentOf<'path'>): Written | undefined {
  if (clause.words.startsWith('execute store')) {
    const type = STORED_TYPE.exec(clause.words)?.[1] as NbtNumberType | undefined;
    return { value: type ? new NbtNumber(type, 1) : UNKNOWN };
  }
  if (path.name !== 'targetPath') return undefined;
  const data = argumentOf(clause, 'value', 'data')?.value;
  const value = data ? data.value : UNKNOWN;
  const addsEntry = ADDS_ENTRY.test(clause.words);
  return { value: addsEntry ? among(value) : value, source: data && { data, depth: addsEntry ? 1 : 0 } };
}

/** Where an issue lies: on a node, or within a filter or the written value. */
type Spot = { readonly node: PathNode; readonly isLast: boolean } | { readonly data: Data; readonly path: ValuePath };

function spotOf(issue: Issue, path: NbtPath, source: Written['source']): Spot {
  let used = 0;
  for (const [index, node] of path.entries()) {
    if (node.type !== 'root') used++;
    const rest = issue.path.slice(used);
    const next = path[index + 1];
    const filter = filterOf(node);
    const staysOnPath = next !== undefined && (next.type !== 'key' || next.key === rest[0]);
    if (rest.length && staysOnPath) continue;
    if (rest.length && isCompound(filter?.value) && Object.hasOwn(filter.value, rest[0] as string)) {
      return { data: filter, path: rest };
    }
    const isInValue = !next && source && rest.length >= source.depth && (rest.length > 0 || !issue.key);
    return isInValue ? { data: source.data, path: rest.slice(source.depth) } : { node, isLast: !next };
  }
  throw new Error('an NBT path has at least one node');
}

/** The value that the schema saw on a node was made up, so the message must not quote it. */
function aboutNode(issue: Issue, isLast: boolean, written: Written | undefined): Issue {
  const { mismatch } = issue;
  const isStored = written?.value instanceof NbtNumber && !written.source;
  let { message } = issue;
  if (mismatch && !isLast) message = `${mismatch.subject} is ${mismatch.expected}, so the path cannot go on like this`;
  else if (mismatch && isStored) message = `${mismatch.subject} must be ${mismatch.expected}, not a number`;
  const fix = issue.key ? issue.fix : undefined;
  if (issue.rule !== unmatchableNbt) return { ...issue, message, fix };
  return { ...issue, message, fix, rule: unknownNbtPath, effect: 'the path finds nothing' };
}

/** Checks a path into the data of an entity or a block, with its filters and what is written there. */
export function judgePath(argument: ArgumentOf<'path'>, clause: Clause, owner: Schema, subject: Subject): void {
  const { context, text } = subject;
  const path = argument.value;
  if (!path.length) return;
  const written = writtenBy(clause, argument);
  const schema = judgingCommands(savedData(written ? 'load' : 'match', owner));
  const options = { syntax: 'nbt', partial: true, span: context.place(argument) } as const;
  for (const issue of checkValue(schema, dataAlong(path, written?.value ?? UNKNOWN), context, options)) {
    const spot = spotOf(issue, path, written?.source);
    const at: Span =
      'node' in spot
        ? { start: spot.node.start, end: spot.node.end }
        : locatorOf(spot.data, text, context.target)({ path: spot.path, key: issue.key });
    reportIssue('node' in spot ? aboutNode(issue, spot.isLast, written) : issue, at, subject);
  }
}
