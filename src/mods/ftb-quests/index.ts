import type { Plugin } from '../../plugin-api.js';
import { checkQuests, mentionsInQuests, noteUnfitTexts } from './checks.js';
import { QUEST_RULES } from './rules.js';

export const ftbQuests: Plugin = {
  name: 'ftb-quests',
  enabled: (_target, { gameFolders }) => gameFolders.some((game) => game.hasFolder('config/ftbquests')),
  passes: [
    {
      name: 'ftb-quests',
      rules: QUEST_RULES,
      files: { 'assets/lang': (file) => noteUnfitTexts(file) },
      mentions: (context) => mentionsInQuests(context),
      stack: (context) => checkQuests(context),
    },
  ],
};
