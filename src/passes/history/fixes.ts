/** A fault that comes of a file being written for an older release gets the fix that `upgrade` would make. */
import { getOrMake } from '../../core/collections.js';
import type { Version } from '../../core/era.js';
import type { Edit, FileFinding, Fix, SourceFile } from '../../core/finding.js';
import type { Value } from '../../core/value.js';
import { ifReadable } from '../../load/sources/faults.js';
import type { Resource } from '../../load/stack.js';
import { textOrNothing } from '../../load/text.js';
import { historyOfKind } from '../../schemas/data-migrations.js';
import { checkValue, type Issue } from '../../schemas/vocabulary/index.js';
import { type Journey, migrate } from '../../schemas/vocabulary/migration.js';
import {
  ignoredValue,
  invalidValue,
  missingField,
  unknownId,
  unknownKey,
  wrongType,
} from '../../schemas/vocabulary/rules.js';
import { oldestReader } from '../../semantics/meanings.js';
import type { StackContext } from '../../semantics/pass.js';
import { openTree } from '../../syntax/tree/document.js';

const OF_SHAPE = [ignoredValue, invalidValue, missingField, unknownId, unknownKey, wrongType];

interface Upgraded {
  readonly edit: Edit;
  /** What is still amiss afterwards. */
  readonly left: readonly Issue[];
}

/** One edit from the first difference to the last. */
function editBetween(before: string, after: string): Edit {
  let start = 0;
  let kept = 0;
  const most = Math.min(before.length, after.length);
  while (start < most && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  while (
    kept < most - start &&
    before.charCodeAt(before.length - 1 - kept) === after.charCodeAt(after.length - 1 - kept)
  )
    kept++;
  // Half of a line end would become a whole one.
  if (before[start - 1] === '\r') start--;
  if (kept > 0 && before.at(-kept) === '\n') kept--;
  return { at: { start, end: before.length - kept }, text: after.slice(start, after.length - kept) };
}

function issuesOf(value: Value, { kind }: Resource, { scope }: StackContext): Issue[] {
  const schemas = scope.extensions.passes.flatMap((pass) => pass.schemas?.[kind.name] ?? []);
  return schemas.flatMap((schema) => checkValue(schema, value, scope, { syntax: 'json' }));
}

/** Only the release of the pack can date a changed meaning. Older forms are put right whenever they were written. */
function journeysOf(resource: Resource, context: StackContext, to: Version): Journey[] {
  const from = Math.min(oldestReader(resource, context.target) ?? to, to);
  const notes: Journey['notes'] = [];
  return [
    { from: 0, to: from, notes, only: 'forms' },
    { from, to, notes, mayBeDone: true },
  ];
}

function upgraded(resource: Resource, context: StackContext): Upgraded | undefined {
  const [history, before] = [historyOfKind(resource.kind.name), textOrNothing(resource.file)];
  const document = history && openTree(before, 'json');
  if (!history || !document) return undefined;
  const journeys = journeysOf(resource, context, context.target.release.version);
  for (const journey of journeys) migrate(history, document.root, journey, { owner: resource.id });
  const notes = journeys[0]?.notes ?? [];
  const { value } = document.root;
  if (!notes.length || notes.some(({ todo }) => todo) || value === null) return undefined;
  const left = issuesOf(value, resource, context);
  return left.some(({ fails }) => fails) ? undefined : { edit: editBetween(before, document.print()), left };
}

/** By file, and worked out only if the fix of one of its findings is asked for. */
function upgradesIn(context: StackContext): (finding: FileFinding) => Fix | undefined {
  const kinds = context.stack.kinds.filter(({ name }) => !name.startsWith('tags/') && historyOfKind(name));
  const resources = new Map<SourceFile, Resource>();
  for (const { name } of kinds)
    for (const versions of context.stack.ofKind(name).values())
      for (const each of versions) resources.set(each.file, each);
  const known = new Map<Resource, Upgraded | undefined>();
  return ({ file, rule, message }) => {
    const resource = resources.get(file);
    const outcome = resource && getOrMake(known, resource, () => ifReadable(() => upgraded(resource, context)));
    const remains = outcome?.left.some((issue) => issue.rule === rule && issue.message === message);
    return outcome && !remains ? { edits: [outcome.edit] } : undefined;
  };
}

export function offerUpgrade(finding: FileFinding, context: StackContext): FileFinding {
  const { fix, at, rule, severity } = finding;
  if (fix || !at || !('path' in at) || severity === 'info' || !OF_SHAPE.includes(rule)) return finding;
  return { ...finding, fix: { later: () => context.derive(upgradesIn)(finding) } };
}
