import type { Finding, Outcome, SourceFile } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { Rule } from '../../core/rule.js';
import { type Compound, type ValuePath, valueAt } from '../../core/value.js';
import type { Kind } from '../../game/kinds.js';
import type { Side } from '../../game/releases.js';
import type { Target } from '../../game/target.js';
import type { Pack } from '../../load/workspace.js';
import { checkValue, type Reading, type Schema, toFinding } from '../../schemas/vocabulary/index.js';
import type { StackContext } from '../../semantics/pass.js';
import type { FormatFault } from './format-rules.js';

/** Without an impact, that of the rule stands. */
type Consequence = Pick<Finding, 'effect' | 'impact' | 'severity'>;

export const PACK_IS_SKIPPED: Outcome = { effect: 'the game skips the whole pack', impact: 'pack' };

const METADATA_KIND: Kind = { name: 'pack.mcmeta', noun: 'pack', side: 'data', folders: [], extension: '.mcmeta' };

/** What the checks of one pack.mcmeta share. */
export class MetadataCheck {
  readonly target: Target;
  readonly side: Side;

  constructor(
    readonly pack: Pack,
    private readonly file: SourceFile,
    readonly root: Compound,
    private readonly context: StackContext,
  ) {
    this.target = context.target;
    this.side = pack.formats?.side ?? (pack.source.hasFolder('assets') ? 'assets' : 'data');
  }

  report(finding: Finding): void {
    this.context.report({ ...finding, file: this.file });
  }

  isFeatureFlag(flag: Id): boolean {
    return this.context.ids.status('feature_flag', flag) === 'present';
  }

  reportFormat(rule: Rule, path: ValuePath, { key, ...fault }: FormatFault, consequence: Consequence): void {
    this.report({ ...fault, ...consequence, rule, at: { path: key ? [...path, key] : path } });
  }

  /** Checks a value against a schema, and says whether it passed. */
  fits(path: ValuePath, schema: Schema, { effect, impact }: Consequence, reading: Reading = 'codec'): boolean {
    let passed = true;
    this.context.probe({ kind: METADATA_KIND, id: 'minecraft:pack', pack: this.pack, file: this.file }, (scope) => {
      for (const issue of checkValue(schema, valueAt(this.root, ...path) ?? null, scope, {
        syntax: 'json',
        reading,
        path,
      })) {
        const finding = toFinding(issue, { path: issue.path, key: issue.key });
        this.report(issue.fails ? { ...finding, effect, impact } : finding);
        passed &&= !issue.fails;
      }
    });
    return passed;
  }
}
