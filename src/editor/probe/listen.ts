import type { FactType } from '../../core/fact.js';
import type { Ids } from '../../core/ids.js';
import { EXPECTED_ID, EXPECTED_NAME, EXPECTED_WORD, listening } from '../../core/overhear.js';
import type { Compound } from '../../core/value.js';
import { EXPECTED_TAG_ENTRY } from '../../schemas/tags/tag.js';
import { EXPECTED_KEY, type FieldSet } from '../../schemas/vocabulary/field-set.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import { EXPECTED_BOOLEAN } from '../../schemas/vocabulary/primitives.js';
import { collecting, runCommandChecks } from '../../semantics/commands/check.js';
import type { Command } from '../../syntax/commands/command.js';
import { COMMAND_READ, COMMAND_STEP } from '../../syntax/commands/match.js';
import { SELECTOR_READ } from '../../syntax/commands/selector.js';
import type { Document } from '../document.js';
import type { Expected, ExpectedKey, Hear } from './expected.js';
import { hearClause, hearSelector } from './in-arguments.js';
import { hearStep } from './in-grammar.js';

export interface Heard {
  readonly text: string;
  readonly expected: Expected;
}

type Handler = readonly [FactType<unknown>, (text: string, about: never) => void];

function on<T>(topic: FactType<T>, handle: (text: string, about: T) => void): Handler {
  return [topic, handle];
}

/** Tells in which registries the marked id is looked up. It is taken as present, so that the checks go on. */
function spyOn(ids: Ids, marker: string, hear: Hear): Ids {
  return {
    status(registry, id) {
      hear(id, { type: 'id', registry });
      return id.includes(marker) ? 'present' : ids.status(registry, id);
    },
    advise: () => undefined,
    all: (registry) => ids.all(registry),
    blockStates: (block) => ids.blockStates(block),
    stackSize: (item) => ids.stackSize(item),
  };
}

function unusedKeys(set: FieldSet, object: Compound, { target }: Scope): ExpectedKey[] {
  return set.tables.flatMap(({ fields }) =>
    [...fields]
      .filter(([name]) => !Object.hasOwn(object, name))
      .map(([name, field]) => ({ name, holds: field.schema.describe(target), isRequired: !field.onBadValue })),
  );
}

/** Runs checks on text that holds the marker, and gives all that they expect of the word that it is in. */
export function listen({ scope, resource }: Document, marker: string, check: (scope: Scope) => void): Heard[] {
  const heard: Heard[] = [];
  const hear: Hear = (text, expected) => {
    if (text.includes(marker)) heard.push({ text, expected });
  };
  const { target, extensions } = scope;
  const spied: Scope = { target, extensions, ids: spyOn(scope.ids, marker, hear), emit: () => {} };
  const commands = new Map<string, Command>();
  const handlers = new Map([
    on(EXPECTED_WORD, (text, words) => hear(text, { type: 'word', words, role: 'choice' })),
    on(EXPECTED_ID, (text, id) => hear(text, { type: 'id', ...id })),
    on(EXPECTED_NAME, (text, kind) => hear(text, { type: 'name', kind })),
    on(EXPECTED_KEY, (text, { set, object }) => hear(text, { type: 'key', keys: unusedKeys(set, object, scope) })),
    on(EXPECTED_BOOLEAN, (text, syntax) => {
      hear(text, { type: 'word', words: ['true', 'false', ...(syntax === 'nbt' ? ['1b', '0b'] : [])], role: 'bare' });
    }),
    on(EXPECTED_TAG_ENTRY, (text) => {
      const tags = resource.kind.name;
      if (text.startsWith('#')) hear(text.slice(1), { type: 'id', registry: tags });
      else hear(text, { type: 'id', registry: tags.slice('tags/'.length) });
    }),
    on(SELECTOR_READ, (_text, selector) => hearSelector(selector, hear)),
    on(COMMAND_STEP, (text, { node, start }) => hearStep(text.slice(start), node, marker, scope, hear)),
    on(COMMAND_READ, (text, command) => commands.has(text) || commands.set(text, command)),
  ]);
  listening(
    (topic, text, about) => text.includes(marker) && handlers.get(topic)?.(text, about as never),
    () => {
      check(spied);
      // The map grows as commands turn up inside others. A half-typed one has a fault, and is judged all the same.
      for (const command of commands.values()) {
        for (const clause of command.clauses) hearClause(clause, hear);
        runCommandChecks({ ...command, fault: undefined }, collecting(spied, []));
      }
    },
  );
  return heard;
}
