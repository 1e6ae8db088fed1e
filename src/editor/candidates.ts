import { type Id, isVanilla } from '../core/id.js';
import type { Toolkit } from '../engine/toolkit.js';
import { nounOf } from '../game/nouns.js';
import { ADVANCEMENT_CRITERIA } from '../semantics/facts.js';
import type { StackContext } from '../semantics/pass.js';
import type { Document } from './document.js';
import { macroArgumentsOf } from './function-header.js';
import { argumentsPassedTo, functionsOf, isMadeByCommands, namesOf, storageKeysOf } from './known.js';
import type { Expectation } from './probe/expected.js';
import { around, type Project, type ProjectOnDemand } from './project.js';
import { writtenId } from './spelling.js';

export type Role = 'literal' | 'value' | 'key' | 'function' | 'id' | 'name';

/** A word that may stand at a place. */
export interface Candidate {
  readonly word: string;
  readonly role: Role;
  readonly detail?: string | undefined;
  /** A required key, or an id that is not the game's. */
  readonly isLikely?: boolean | undefined;
}

function idsOf({ registry, known }: Expectation & { type: 'id' }, { scope }: Document): Id[] {
  const all = [...scope.ids.all(registry), ...(registry === 'sound_event' ? scope.ids.all('assets/sound_events') : [])];
  if (!known) return all;
  const added = (scope.extensions as Toolkit).plugins.flatMap(({ variants }) =>
    Object.keys(variants?.[registry] ?? {}),
  );
  return [...known, ...added, ...all.filter((id) => !isVanilla(id))];
}

function idCandidates(expectation: Expectation & { type: 'id' }, document: Document): Candidate[] {
  const { registry } = expectation;
  const detail = nounOf(registry);
  return idsOf(expectation, document).flatMap((id) => {
    const word = writtenId(id, expectation);
    return word ? [{ word, role: registry === 'function' ? 'function' : 'id', detail, isLikely: !isVanilla(id) }] : [];
  });
}

function madeByCommands(
  expectation: Expectation,
  document: Document,
  stack: StackContext,
  project: Project,
): Candidate[] {
  const { target } = document.scope;
  const typed = document.text.slice(expectation.start, expectation.end);
  const all = (words: Iterable<string>, role: Role, detail: string): Candidate[] =>
    [...words].map((word) => ({ word, role, detail }));
  switch (expectation.type) {
    case 'name':
      return all(namesOf(expectation.kind, typed, stack), 'name', expectation.kind);
    case 'id':
      return all(namesOf(expectation.registry, typed, stack), 'name', expectation.registry);
    case 'storage-key':
      return all(storageKeysOf(expectation.storage, expectation.below, typed, stack), 'key', expectation.storage);
    case 'criterion': {
      const file = stack.stack.winner('advancement', expectation.advancement);
      return all(
        stack.facts(ADVANCEMENT_CRITERIA).find(({ resource }) => resource === file)?.value ?? [],
        'name',
        'criterion',
      );
    }
    case 'macro-argument': {
      const wanted = functionsOf(expectation.callee, stack).flatMap(({ file }) =>
        macroArgumentsOf(project.textOf(file), target),
      );
      return all(wanted, 'key', 'macro argument');
    }
    default: {
      const others = document.text.slice(0, expectation.start) + document.text.slice(expectation.end);
      return all(
        [...macroArgumentsOf(others, target), ...argumentsPassedTo(document.resource.id, stack)],
        'name',
        'macro argument',
      );
    }
  }
}

export async function candidatesFor(
  expectation: Expectation,
  document: Document,
  whole: ProjectOnDemand,
): Promise<Candidate[]> {
  if (expectation.type === 'word')
    return expectation.words.map((word) => ({ word, role: expectation.role === 'literal' ? 'literal' : 'value' }));
  if (expectation.type === 'key')
    return expectation.keys.map(({ name, holds, isRequired }) => ({
      word: name,
      role: 'key',
      detail: holds,
      isLikely: isRequired,
    }));
  if (expectation.type === 'id' && !isMadeByCommands(expectation.registry)) return idCandidates(expectation, document);
  const project = around(await whole(), document.resource);
  const [stack] = project.stacks;
  return stack ? madeByCommands(expectation, document, stack, project) : [];
}
