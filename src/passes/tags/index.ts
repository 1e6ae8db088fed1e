import { tagFile } from '../../schemas/tags/tag.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { readTagPart } from '../../semantics/tags/parts.js';
import { resolveTags } from '../../semantics/tags/resolve.js';
import { reportReplacedFunctions } from './replaced.js';
import { TagReport } from './report.js';
import { droppedTag, replacedFunctions, tagCycle } from './rules.js';

function checkTags(context: StackContext): void {
  const tags = context.derive(resolveTags);
  for (const registry of tags.registries) new TagReport(tags.of(registry), context).run();
  if (tags.registries.includes('function')) reportReplacedFunctions(tags.of('function'), context);
}

export const tagsPass: Pass = {
  name: 'tags',
  rules: [droppedTag, tagCycle, replacedFunctions],
  schemas: { 'tags/*': tagFile },
  files: { 'tags/*': readTagPart },
  // A library's function that does not load takes the tags that name it down too.
  readsLibraries: ['tags/*', 'function'],
  stack: checkTags,
};
