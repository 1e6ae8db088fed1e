import path from 'node:path';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { isWithin } from '../core/paths.js';
import { counted } from '../core/words.js';
import { byPlace } from '../engine/diagnostics.js';
import type { Examination } from '../engine/lint.js';
import type { Project } from '../engine/project.js';
import { unusedSuppression } from '../passes/suppressions/index.js';
import { internalError } from '../syntax/file-rules.js';
import { matchBaseline } from './baseline.js';
import { changeFilter } from './changes.js';
import { applyComments } from './comments.js';
import { Deletions } from './deletions.js';
import { foldFloods } from './floods.js';
import type { RunOptions } from './options.js';
import { Settings } from './settings.js';

/** What is still to be reported, and what the user should know of the rest. */
interface Sifted {
  readonly diagnostics: readonly Diagnostic[];
  readonly notices: readonly string[];
}

function withoutKnown(diagnostics: readonly Diagnostic[], { baseline, paths }: RunOptions, cwd: string): Sifted {
  if (!baseline) return { diagnostics, notices: [] };
  const { known, stale } = matchBaseline(diagnostics, baseline.entries, cwd, baseline.folder);
  const scope = (paths?.length ? paths : ['.']).map((given) => path.resolve(cwd, given));
  const gone = stale
    .filter(({ file }) => scope.some((given) => isWithin(path.resolve(baseline.folder, file), given)))
    .reduce((sum, { count }) => sum + count, 0);
  const prune = gone ? `; --update-baseline would drop ${gone} that did not come up` : '';
  return {
    diagnostics: diagnostics.filter((diagnostic) => !known.has(diagnostic)),
    notices: known.size || gone ? [`The baseline hides ${counted(known.size, 'known finding')}${prune}.`] : [],
  };
}

function owedToChanges(diagnostics: readonly Diagnostic[], options: RunOptions, project: Project): Sifted {
  const { namedFiles } = project.workspace;
  const changes = options.changed ?? namedFiles;
  if (!changes) return { diagnostics, notices: [] };
  const isOwed = changeFilter(changes, project);
  const kept = new Set(diagnostics.filter((diagnostic) => diagnostic.rule === internalError.id || isOwed(diagnostic)));
  const others = diagnostics.filter((diagnostic) => diagnostic.severity === 'error' && !kept.has(diagnostic)).length;
  const cause = options.changed ? 'the changes' : 'the named files';
  return {
    diagnostics: [...kept],
    notices: others ? [`Left out: ${counted(others, 'error')} in other files, not owed to ${cause}.`] : [],
  };
}

/** What the user's settings make of all that the engine finds. */
export class Policy {
  /** What to open the project with. */
  readonly engineOptions: RunOptions;
  private readonly settings: Settings;
  private readonly deletions: Deletions;

  /** Throws `UsageError` for wrong options. */
  constructor(private readonly options: RunOptions) {
    this.settings = new Settings(options);
    this.deletions = new Deletions(options);
    this.engineOptions = { ...options, plugins: [...(options.plugins ?? []), this.deletions.plugin] };
  }

  /** Each warning of a flood is still a warning here, as a baseline and `compat` need to know each. */
  apply(examination: Examination): LintResult {
    const { options, settings, deletions } = this;
    const { project, result } = examination;
    const unsilenced = applyComments(examination, options, settings).map((found) => deletions.judge(found));
    const fresh = withoutKnown(settings.apply(unsilenced).sort(byPlace), options, project.cwd);
    const { diagnostics, notices } = owedToChanges(fresh.diagnostics, options, project);
    return { ...result, diagnostics, notices: [...result.notices, ...fresh.notices, ...notices] };
  }

  /** Folding comes last, or a new warning would turn to info behind one that is known or in an unchanged file. */
  folded(result: LintResult): LintResult {
    return { ...result, diagnostics: foldFloods(result.diagnostics, this.settings) };
  }

  /** For a check of one file alone, where a comment may well be there for a finding of the whole stack. */
  applyToFile(examination: Examination, shown: string): Diagnostic[] {
    return this.folded(this.apply(examination)).diagnostics.filter(
      ({ file, rule }) => rule !== unusedSuppression.id && file === shown,
    );
  }
}
