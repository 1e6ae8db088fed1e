import type { ExampleFiles, Rule, RuleExample } from '../../core/rule.js';

function fabricMod(id: string, version: string, rest: object = {}, jar = id): ExampleFiles {
  return { [`minecraft/mods/${jar}.jar!/fabric.mod.json`]: JSON.stringify({ schemaVersion: 1, id, version, ...rest }) };
}

function instance(bad: ExampleFiles, good: ExampleFiles, common: ExampleFiles = {}): RuleExample {
  const components = [
    { uid: 'net.minecraft', version: '1.21.1' },
    { uid: 'net.fabricmc.fabric-loader', version: '0.16.9' },
  ];
  return { bad, good, common: { 'mmc-pack.json': JSON.stringify({ components }), ...common } };
}

const KILN = fabricMod('kiln', '1.0.0', { depends: { emberlib: '>=2.0' } });

export const missingMod: Rule = {
  id: 'missing-mod',
  severity: 'error',
  impact: 'start',
  summary: 'A mod needs another that is not installed.',
  game: 'The loader refuses to start. Nothing is reported while some mods are only linked for download, as their ids are not known.',
  example: instance({}, fabricMod('emberlib', '2.1.0'), KILN),
};

export const wrongModVersion: Rule = {
  id: 'wrong-mod-version',
  severity: 'error',
  impact: 'start',
  summary: 'A mod needs another version of a mod, or of the loader, than the one that is installed.',
  game: 'The loader refuses to start. On Forge and NeoForge that holds for an optional dependency too, if it is there.',
  example: instance(fabricMod('emberlib', '1.9.0'), fabricMod('emberlib', '2.1.0'), KILN),
};

export const incompatibleMod: Rule = {
  id: 'incompatible-mod',
  severity: 'error',
  impact: 'start',
  summary: 'A mod declares that it does not work with another that is installed.',
  game: 'The loader refuses to start. For a mere conflict it logs a line and starts, which is a warning.',
  example: instance(fabricMod('glazes', '1.0.0'), {}, fabricMod('kiln', '1.0.0', { breaks: { glazes: '*' } })),
};

export const duplicateMod: Rule = {
  id: 'duplicate-mod',
  severity: 'warning',
  summary: 'Two jars in the mods folder are the same mod.',
  game: 'Current loaders take the newer one without a word, and older ones refuse to start.',
  example: instance(fabricMod('kiln', '1.1.0', {}, 'kiln-1.1'), {}, fabricMod('kiln', '1.0.0')),
};

export const wrongLoader: Rule = {
  id: 'wrong-loader',
  severity: 'warning',
  impact: 'pack',
  summary: 'A jar in the mods folder is made for another loader.',
  game: 'The loader skips the jar. Nothing is reported if a bridge such as Sinytra Connector is installed.',
  example: instance(
    { 'minecraft/mods/kiln.jar!/META-INF/neoforge.mods.toml': '[[mods]]\nmodId = "kiln"' },
    fabricMod('kiln', '1.0.0'),
  ),
};

export const wrongGameVersion: Rule = {
  id: 'wrong-game-version',
  severity: 'error',
  impact: 'start',
  summary: 'A mod is made for another version of Minecraft.',
  game: 'The loader refuses to start.',
  example: instance(
    fabricMod('kiln', '1.0.0', { depends: { minecraft: '~1.20.1' } }),
    fabricMod('kiln', '1.0.0', { depends: { minecraft: '~1.21' } }),
  ),
};

export const invalidModMetadata: Rule = {
  id: 'invalid-mod-metadata',
  severity: 'error',
  impact: 'start',
  summary:
    "A mod's metadata does not parse, lacks a required key, or has an id, version or range that its loader refuses.",
  game: 'The loader refuses to start. A part that it only ignores is a warning, and only in a mod that is itself linted.',
  example: instance(fabricMod('Kiln', '1.0.0', {}, 'kiln'), fabricMod('kiln', '1.0.0')),
};

export const MODPACK_RULES: readonly Rule[] = [
  invalidModMetadata,
  missingMod,
  wrongModVersion,
  incompatibleMod,
  duplicateMod,
  wrongLoader,
  wrongGameVersion,
];
