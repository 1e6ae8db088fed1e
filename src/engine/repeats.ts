import { groupBy } from '../core/collections.js';
import type { Finding, SourceFile } from '../core/finding.js';
import { severityOf } from '../core/finding.js';
import { counted } from '../core/words.js';

/** Up to this many warnings of one sort in a file are each worth their own line. */
const MOST_LISTED = 3;

/** The value that was found in place of the right one does not make it another fault. */
function sortOf({ rule, message, effect, help }: Finding): string {
  return [rule.id, message.replace(/, not .*/, ''), effect, help].join('\n');
}

/** Generated data repeats one slip dozens of times. Findings that carry a fix are all kept, as each needs its edit. */
export function foldRepeats(findings: readonly Finding[], file: SourceFile): readonly Finding[] {
  if (findings.length <= MOST_LISTED) return findings;
  const foldable = findings.filter((finding) => severityOf(finding) !== 'error' && !finding.fix);
  const folded = new Set<Finding>();
  const summaries: Finding[] = [];
  for (const [first, ...others] of groupBy(foldable, sortOf).values()) {
    if (!first || others.length < MOST_LISTED) continue;
    for (const finding of [first, ...others]) folded.add(finding);
    const tally = `this file has the same fault in ${counted(others.length, 'more place')}`;
    summaries.push({
      ...first,
      help: first.help ? `${first.help}${first.help.endsWith('?') ? '' : ';'} ${tally}` : tally,
      related: others.slice(0, MOST_LISTED).map(({ at, message }) => ({ file, at, message })),
    });
  }
  return [...findings.filter((finding) => !folded.has(finding)), ...summaries];
}
