import type { Site } from '../../core/finding.js';
import { REFERENCE } from '../../core/reference.js';
import type { Callees, Macro } from '../../semantics/functions/callees.js';
import type { StackContext } from '../../semantics/pass.js';
import { ENTRY_POINT_TAGS, placeOf } from '../../semantics/tags/parts.js';
import { resolveTags } from '../../semantics/tags/resolve.js';
import { missingArguments } from './instantiate.js';

/** `how` names something that has no way to pass arguments. */
export function reportNoArguments(macro: Macro, how: string, site: Site, context: StackContext): void {
  const finding = missingArguments(macro, undefined);
  if (!finding) return;
  context.report({
    ...finding,
    ...site,
    effect: `${how} passes no arguments, so the function never runs`,
    help: 'name a plain function here, and call the macro from that',
  });
}

export function reportMacrosInEntryPoints(callees: Callees, context: StackContext): void {
  for (const tag of ENTRY_POINT_TAGS) {
    for (const macro of callees.macrosOf({ id: tag, isTag: true })) {
      const tags = context.derive(resolveTags).of('function');
      const { id } = macro.resource;
      const via = tags.expand(tag).members.get(id)?.via ?? tag;
      for (const { entries, resource } of tags.merged.get(via)?.layers ?? []) {
        const entry = entries.find((each) => !each.isTag && each.id === id);
        if (entry && resource)
          reportNoArguments(macro, `#${tag}`, { file: resource.file, at: placeOf(entry) }, context);
      }
    }
  }
}

export function reportMacrosInData(callees: Callees, context: StackContext): void {
  for (const { value, resource } of context.facts(REFERENCE)) {
    const isCall = (value.registry === 'function' || value.registry === 'tags/function') && value.role !== 'quotes';
    if (!isCall || resource.kind.name === 'function' || context.isConditional(resource)) continue;
    for (const macro of callees.macrosOf({ id: value.id, isTag: value.registry !== 'function' })) {
      reportNoArguments(macro, `the ${resource.kind.noun}`, { file: resource.file, at: value.at }, context);
    }
  }
}
