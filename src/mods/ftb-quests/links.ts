import { addTo, cycles, type SourceFile, type StackContext } from '../../plugin-api.js';
import type { Link, Named, QuestFile } from './quest-file.js';
import { badQuestId, questLoop, unknownQuestLink } from './rules.js';

const EFFECTS: Readonly<Record<Link['role'], string>> = {
  dependency: 'the mod drops it without a word, so the quest opens too early',
  'linked quest': 'the link shows nothing',
  'reward table': 'the reward gives nothing',
};
const LONGEST_LOOP_SHOWN = 6;

export function checkRepeats(context: StackContext, book: readonly QuestFile[]): void {
  const firsts = new Map<string, { readonly file: SourceFile; readonly object: Named }>();
  for (const { file, objects } of book) {
    for (const object of objects) {
      const first = firsts.get(object.id);
      if (!first) firsts.set(object.id, { file, object });
      else {
        context.report({
          rule: badQuestId,
          file,
          at: object.at,
          message: `another part of the book also has the id ${object.written}`,
          effect: 'the mod gives one of them a random id, so what refers to that one is lost',
          related: [{ file: first.file, at: first.object.at, message: 'the other one' }],
        });
      }
    }
  }
}

/** `known` are the ids of every folder, as a modpack may copy any of them in. */
export function checkLinks(context: StackContext, book: readonly QuestFile[], known: ReadonlySet<string>): void {
  const blamed = new Set<string>();
  for (const { file, links } of book) {
    for (const { id, written, at, role } of links) {
      const cause = `${file.path} ${id}`;
      if (known.has(id) || blamed.has(cause)) continue;
      blamed.add(cause);
      const message = `nothing in the book has the id of the ${role} ${written}`;
      context.report({ rule: unknownQuestLink, file, at, message, effect: EFFECTS[role] });
    }
  }
}

export function checkLoops(context: StackContext, book: readonly QuestFile[]): void {
  const needs = new Map<string, { readonly file: SourceFile; readonly link: Link }[]>();
  for (const { file, links } of book)
    for (const link of links) if (link.blocks) addTo(needs, link.blocks, { file, link });
  for (const loop of cycles(needs.keys(), (id) => needs.get(id)?.map(({ link }) => link.id) ?? [])) {
    const steps = loop.flatMap(
      (id, index) => needs.get(id)?.find(({ link }) => link.id === loop[(index + 1) % loop.length]) ?? [],
    );
    const [first, ...others] = steps;
    if (!first) continue;
    context.report({
      rule: questLoop,
      file: first.file,
      at: first.link.at,
      message: others.length
        ? `the dependency ${first.link.written} leads back to this quest`
        : 'the quest depends on itself',
      effect: 'no quest of the loop can be started',
      related: others
        .slice(0, LONGEST_LOOP_SHOWN)
        .map(({ file, link }) => ({ file, at: link.at, message: 'the loop goes on here' })),
    });
  }
}
