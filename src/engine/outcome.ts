import type { FileFinding, SourceFile } from '../core/finding.js';
import { perFile } from '../core/per-file.js';
import { ifReadable } from '../load/sources/faults.js';
import type { Resource, StrayFile } from '../load/stack.js';
import type { Pack } from '../load/workspace.js';
import { DIRECTIVE_PREFIX, mayHoldDirectives } from '../passes/suppressions/index.js';
import { weighInStack } from './certainty.js';
import { readersOfStray } from './other-folders.js';
import type { Round } from './plan.js';
import type { StackRun } from './stack-run.js';

const SCRIPT_OR_QUEST = /\.(?:[jtz]s|snbt|json5)$/;
const hasDirectives = perFile((file) => ifReadable(() => file.bytes().includes(DIRECTIVE_PREFIX)));

/** What is kept of a round. Its stack, its ids and its facts are let go. */
export interface RoundOutcome {
  readonly round: Round;
  /** The packs that it reports on. */
  readonly packs: readonly Pack[];
  readonly findings: readonly FileFinding[];
  readonly checked: readonly SourceFile[];
  /** The files that may have suppression comments. */
  readonly commented: readonly SourceFile[];
  /** The files that only other releases read. */
  readonly misplaced: readonly { readonly stray: StrayFile; readonly readers: 'earlier' | 'later' }[];
  /** The files of its packs that may have text and that no check is sure to take. `isRead` if the game reads it. */
  readonly unread: readonly {
    readonly pack: Pack;
    readonly file: SourceFile;
    readonly innerPath: string;
    readonly isRead: boolean;
  }[];
  readonly notices: ReadonlySet<string>;
  readonly unjudgedNamespaces: ReadonlySet<string>;
}

export function outcomeOf(run: StackRun): RoundOutcome {
  const { round, stack, target } = run;
  const isOwn = ({ pack }: Resource | StrayFile): boolean => run.isReported(pack);
  const strays = stack.strays.filter(isOwn);
  const shaders = stack.kinds
    .filter(({ folders }) => folders.some(({ name }) => name.startsWith('shaders')))
    .flatMap((kind) => [...stack.ofKind(kind.name).values()].flat().filter(isOwn));
  return {
    round,
    packs: stack.packs.filter((pack) => run.isReported(pack)),
    findings: weighInStack(run.findings, stack.packs, target),
    checked: run.checked,
    commented: [
      ...run.facts(mayHoldDirectives).flatMap(({ resource }) => (resource.pack.linted ? resource.file : [])),
      ...run.checkedOthers.filter((file) => SCRIPT_OR_QUEST.test(file.path) && hasDirectives(file)),
    ],
    unread: [
      ...strays.map(({ pack, file, innerPath }) => ({ pack, file, innerPath, isRead: false })),
      ...shaders.map(({ pack, file }) => ({
        pack,
        file,
        innerPath: file.path.replace(/^.*?(?=assets\/[^/]+\/shaders\/)/, ''),
        isRead: true,
      })),
    ],
    misplaced: strays.flatMap((stray) => {
      const readers = readersOfStray(stray, stack, target);
      return readers ? { stray, readers } : [];
    }),
    notices: run.notices,
    unjudgedNamespaces: run.ids.unjudgedNamespaces,
  };
}
