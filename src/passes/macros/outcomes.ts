import { getOrMake } from '../../core/collections.js';
import { LimitExceeded } from '../../core/errors.js';
import type { SourceFile } from '../../core/finding.js';
import { perFile } from '../../core/per-file.js';
import { RecordedIds } from '../../core/recorded-ids.js';
import type { Release } from '../../game/releases.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import { problemsOfCommand } from '../../semantics/commands/check.js';

export type Outcome = ReturnType<typeof problemsOfCommand>;

interface Entry {
  readonly outcome: Outcome | undefined;
  readonly questions: RecordedIds;
}

interface Kept extends Pick<Scope, 'target' | 'extensions'> {
  readonly entries: Map<string, Entry>;
}

const keptLines = perFile(() => new Map<Release, Kept>());

function outcomeOf(text: string, scope: Scope): Outcome | undefined {
  try {
    return problemsOfCommand(text, scope);
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}

/** Checks macro lines with their values put in. An open analysis keeps those of the last run with the macro's file. */
export class Outcomes {
  private readonly outcomes = new Map<string, Outcome | undefined>();
  private readonly runs = new Map<SourceFile, { readonly last: Kept | undefined; readonly next: Kept }>();

  constructor(private readonly scope: Scope) {}

  of(text: string, file: SourceFile): Outcome | undefined {
    return getOrMake(this.outcomes, text, () => (file.kept ? this.recall(text, file) : outcomeOf(text, this.scope)));
  }

  private recall(text: string, file: SourceFile): Outcome | undefined {
    const { target, extensions, ids } = this.scope;
    const { last, next } = getOrMake(this.runs, file, () => {
      const kept = keptLines(file);
      const run = { last: kept.get(target.release), next: { target, extensions, entries: new Map() } };
      kept.set(target.release, run.next);
      return run;
    });
    let entry = last?.target === target && last.extensions === extensions ? last.entries.get(text) : undefined;
    if (!entry?.questions.isAnsweredAlikeBy(ids)) {
      const questions = new RecordedIds(ids);
      entry = { outcome: outcomeOf(text, { ...this.scope, ids: questions }), questions };
      questions.close();
    }
    next.entries.set(text, entry);
    return entry.outcome;
  }
}
