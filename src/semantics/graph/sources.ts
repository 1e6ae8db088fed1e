/** The facts that hold references, read as one kind of edge. */
import { REFERENCE, type Reference } from '../../core/reference.js';
import type { Resource } from '../../load/stack.js';
import { ASSET_USE, type AssetUse, fileIdOf } from '../../schemas/assets/parts.js';
import { NAME_IN_DATA } from '../../schemas/names.js';
import { STRUCTURE_TEXT } from '../facts.js';
import { CALLS } from '../functions/calls.js';
import { NAME_KINDS, NAMES, REFERENCE_ROLES, ROLES } from '../names/uses.js';
import type { StackContext } from '../pass.js';
import { placeOf, TAG_PART } from '../tags/parts.js';

type FactSource = Pick<StackContext, 'facts'>;
type Wanted = (registry: string) => boolean;
type Visit = (resource: Resource, reference: Reference) => void;

function visitTagEntries(source: FactSource, isWanted: Wanted, visit: Visit): void {
  for (const { resource, value } of source.facts(TAG_PART)) {
    const tags = resource.kind.name;
    const elements = tags.slice('tags/'.length);
    if (!isWanted(tags) && !isWanted(elements)) continue;
    for (const entry of value.entries) {
      const registry = entry.isTag ? tags : elements;
      if (isWanted(registry))
        visit(resource, { registry, id: entry.id, role: entry.required ? 'needs' : 'uses', at: placeOf(entry) });
    }
  }
}

function visitNames(source: FactSource, isWanted: Wanted, visit: Visit): void {
  for (const registry of NAME_KINDS.filter(isWanted)) {
    for (const { resource, value } of source.facts(NAMES)) {
      for (const [id, usage] of value.names[registry] ?? []) {
        for (const role of ROLES)
          if (usage[role]) visit(resource, { registry, id, role: REFERENCE_ROLES[role], at: usage[role].at });
      }
    }
    for (const { resource, value } of source.facts(NAME_IN_DATA))
      if (value.kind === registry) visit(resource, { registry, id: value.name, role: 'uses', at: value.at });
  }
  for (const { resource, value } of isWanted('tag') ? source.facts(STRUCTURE_TEXT) : [])
    for (const id of value.entityTags) visit(resource, { registry: 'tag', id, role: 'defines', at: undefined });
}

function referenceOf(use: AssetUse): Reference {
  return { registry: use.registry, id: fileIdOf(use), role: 'uses', at: use.at };
}

export function visitReferences(source: FactSource, isWanted: Wanted, visit: Visit): void {
  for (const { resource, value } of source.facts(REFERENCE)) if (isWanted(value.registry)) visit(resource, value);
  if (isWanted('function') || isWanted('tags/function')) {
    for (const { resource, value } of source.facts(CALLS))
      for (const call of value) if (isWanted(call.registry)) visit(resource, call);
  }
  visitTagEntries(source, isWanted, visit);
  visitNames(source, isWanted, visit);
  for (const { resource, value } of source.facts(ASSET_USE))
    if (isWanted(value.registry)) visit(resource, referenceOf(value));
}
