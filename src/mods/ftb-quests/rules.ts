import type { Rule, RuleExample } from '../../plugin-api.js';

function example(bad: string, good: string, mc = '1.20.1'): RuleExample {
  const chapter = (fields: string): Record<string, string> => ({
    'config/ftbquests/quests/chapters/start.snbt': `{\n  id: "A1"\n  quests: [\n    { id: "B1" }\n    { ${fields} }\n  ]\n}\n`,
  });
  return { mc, loader: 'fabric', common: { 'options.txt': '' }, bad: chapter(bad), good: chapter(good) };
}

function task(item: string): string {
  return `id: "B2", tasks: [{ id: "C1", type: "item", item: ${item} }]`;
}

export const questSyntax: Rule = {
  id: 'quest-syntax',
  severity: 'error',
  summary: "A file of FTB Quests is not in FTB's SNBT, or in JSON5.",
  game: 'The mod logs it and leaves out the whole file, with all its quests. In its SNBT commas are optional, a comment takes a whole line, a string ends on its line, and a list has one type.',
  example: example('id: "B2", title: "Rocks', 'id: "B2", title: "Rocks"'),
};

export const badQuestId: Rule = {
  id: 'bad-quest-id',
  severity: 'warning',
  summary:
    'A chapter, quest, task or reward has an id that another has, or that is no hexadecimal number up to 7FFFFFFFFFFFFFFF.',
  game: "The mod silently gives it a random id, so what depends on it, its translations and players' progress are lost.",
  example: example('id: "B1"', 'id: "B2"'),
};

export const unknownQuestLink: Rule = {
  id: 'unknown-quest-link',
  severity: 'warning',
  summary: 'A dependency, a linked quest or a reward table does not exist.',
  game: 'The mod drops it without a word, so the quest is open from the start or the reward is empty. Chapters that the modpack keeps in another folder, for another difficulty, count.',
  example: example('id: "B2", dependencies: ["B9"]', 'id: "B2", dependencies: ["B1"]'),
};

export const questLoop: Rule = {
  id: 'quest-dependency-loop',
  severity: 'warning',
  impact: 'run',
  summary: 'Quests depend on each other in a circle.',
  game: 'None of them can be started.',
  example: example('id: "B2", dependencies: ["B2"]', 'id: "B2", dependencies: ["B1"]'),
};

export const unknownQuestId: Rule = {
  id: 'quest-unknown-id',
  severity: 'warning',
  impact: 'run',
  summary: 'A task, a reward or an icon names an item or another thing that does not exist, or has a misspelt type.',
  game: 'The book shows a placeholder, and the task cannot be finished.',
  example: example(task('"minecraft:flnt"'), task('"minecraft:flint"')),
};

export const missingQuestItem: Rule = {
  id: 'quest-missing-item',
  severity: 'warning',
  impact: 'run',
  summary: 'A quest was saved while its item was absent, and holds the placeholder `ftbquests:missing_item`.',
  game: 'The placeholder stays even when the item is back. The task cannot be finished, or the reward is useless.',
  example: example(
    task('{ id: "ftbquests:missing_item", count: 1 }'),
    task('{ id: "minecraft:flint", count: 1 }'),
    '1.21.1',
  ),
};

export const badQuestText: Rule = {
  id: 'bad-quest-text',
  severity: 'warning',
  impact: 'run',
  summary: "A quest's text has an `&` that starts no colour code, or a `{` inside another.",
  game: 'Players see a red error in place of the text. A plain ampersand is written `\\\\&`. Texts that a quest takes from a language file are checked too.',
  example: example('id: "B2", title: "Sticks & stones"', 'id: "B2", title: "Sticks \\\\& stones"'),
};

export const QUEST_RULES: readonly Rule[] = [
  questSyntax,
  badQuestId,
  unknownQuestLink,
  questLoop,
  unknownQuestId,
  missingQuestItem,
  badQuestText,
];
