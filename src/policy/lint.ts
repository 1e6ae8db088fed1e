import path from 'node:path';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import type { SourceFile } from '../core/finding.js';
import { isWithin } from '../core/paths.js';
import { counted } from '../core/words.js';
import { byPlace } from '../engine/diagnostics.js';
import { examine } from '../engine/lint.js';
import type { Project } from '../engine/project.js';
import { internalError } from '../syntax/file-rules.js';
import { matchBaseline } from './baseline.js';
import { changeFilter } from './changes.js';
import { applyComments, commentCollector } from './comments.js';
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

/** As `lint`, but each warning of a flood is still a warning, as a baseline and `compat` need to know each. */
export async function lintUnfolded(options: RunOptions, settings = new Settings(options)): Promise<LintResult> {
  const commented = new Map<string, SourceFile>();
  const deletions = new Deletions(options);
  const plugins = [...(options.plugins ?? []), commentCollector(commented), deletions.plugin];
  const examination = await examine({ ...options, plugins });
  const { project, result } = examination;
  const unsilenced = applyComments(examination, commented, options, settings).map((found) => deletions.judge(found));
  const fresh = withoutKnown(settings.apply(unsilenced).sort(byPlace), options, project.cwd);
  const { diagnostics, notices } = owedToChanges(fresh.diagnostics, options, project);
  return { ...result, diagnostics, notices: [...result.notices, ...fresh.notices, ...notices] };
}

/** Says what the game will do with the packs. Throws `UsageError` if the run cannot happen. */
export async function lint(options: RunOptions = {}): Promise<LintResult> {
  const settings = new Settings(options);
  const result = await lintUnfolded(options, settings);
  // Folding comes last, or a new warning would turn to info behind one that is known or in an unchanged file.
  return { ...result, diagnostics: foldFloods(result.diagnostics, settings) };
}
