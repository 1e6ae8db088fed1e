import { getOrMake } from '../core/collections.js';
import type { FileFinding, SourceFile } from '../core/finding.js';
import { LIMITS } from '../core/limits.js';
import type { Rule } from '../core/rule.js';

/** The findings of a round. One file cannot bury the report, nor exhaust the memory, with a fault that it repeats. */
export class FindingList {
  readonly all: FileFinding[] = [];
  private readonly counts = new Map<SourceFile, Map<Rule, number>>();

  constructor(private readonly notice: (text: string) => void) {}

  revise(revised: (finding: FileFinding) => FileFinding): void {
    for (const [index, finding] of this.all.entries()) this.all[index] = revised(finding);
  }

  add(finding: FileFinding): void {
    const { file, rule } = finding;
    const counts = getOrMake(this.counts, file, () => new Map<Rule, number>());
    const earlier = counts.get(rule) ?? 0;
    counts.set(rule, earlier + 1);
    if (earlier < LIMITS.likeFindings) this.all.push(finding);
    else if (earlier === LIMITS.likeFindings) {
      this.notice(`Only the first ${earlier} findings of ${rule.id} in ${file.path} are listed.`);
    }
  }
}
