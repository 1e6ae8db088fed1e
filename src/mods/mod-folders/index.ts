import {
  type Finding,
  type Plugin,
  perFile,
  type Rule,
  readJsonFile,
  readWith,
  type StackContext,
} from '../../plugin-api.js';

const FUEL = 'kubejs/data/demo/kiln_fuels/peat.json';

export const modFileSyntax: Rule = {
  id: 'mod-file-syntax',
  severity: 'warning',
  impact: 'file',
  summary: "A file in a mod's own folder under `data` or `assets` is not JSON.",
  game: "The game's common loader logs the file and leaves it out, whichever mod owns the folder. The mod's reader is not known, so comments pass, and an empty file is taken as blanked on purpose.",
  example: {
    mc: '1.20.1',
    loader: 'forge',
    bad: { [FUEL]: '{"item": "minecraft:mud" "time": 200}' },
    good: { [FUEL]: '{"item": "minecraft:mud", "time": 200}' },
  },
};

/** Patchouli has its own plugin, and OptiFine its own readers. */
const IN_A_MODS_FOLDER = /^(?:data|assets)\/[^/]+\/(?!patchouli_books\/|optifine\/|mcpatcher\/)[^/]+\/.*\.json$/;

const syntaxFault = perFile((file): Finding | undefined => {
  const fault = readWith(file, () => readJsonFile(file, 'lenient'))?.fault;
  return fault && file.text().trim() ? fault : undefined;
});

function checkFolders(context: StackContext): void {
  for (const { file, innerPath, illegalAs } of context.stack.strays) {
    if (illegalAs || !IN_A_MODS_FOLDER.test(innerPath)) continue;
    const fault = syntaxFault(file);
    const effect = 'the mod that reads this folder very likely drops the file';
    if (fault) context.report({ ...fault, rule: modFileSyntax, file, effect, fix: undefined });
  }
}

export const modFolders: Plugin = {
  name: 'mod folders',
  enabled: ({ environment }) => environment.modded,
  passes: [{ name: 'mod folders', rules: [modFileSyntax], stack: checkFolders }],
};
