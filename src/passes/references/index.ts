import type { Pass } from '../../semantics/pass.js';
import { asUnreached } from './dead-files.js';
import { asDeliberate } from './deliberate.js';
import { reportDroppedFiles, withFollowers } from './dropped.js';
import { noteQuotedCalls, quotesVisitor } from './quotes.js';
import { droppedFile } from './rules.js';

/** What the graph says of every file: whether it falls with another, and whether anything leads to it. */
export const referencesPass: Pass = {
  name: 'references',
  rules: [droppedFile],
  files: { dialog: noteQuotedCalls, item_modifier: noteQuotedCalls, loot_table: noteQuotedCalls },
  visitor: quotesVisitor,
  stack: reportDroppedFiles,
  revise: (finding, context) => asUnreached(asDeliberate(withFollowers(finding, context), context), context),
};
