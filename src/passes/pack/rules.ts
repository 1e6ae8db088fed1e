import type { ExampleFiles, Rule, RuleExample } from '../../core/rule.js';
import { examplePack } from '../../load/rules.js';

const FLINT = '{"values": ["minecraft:flint"]}';
const PACK = '"pack": {"pack_format": 48, "description": "Demo"}';

function metadataExample(mc: string, bad: string, good: string, common: ExampleFiles = {}): RuleExample {
  return { mc, bad: { 'pack.mcmeta': `{${bad}}` }, good: { 'pack.mcmeta': `{${good}}` }, common };
}

function pathExample(bad: string, good = 'data/demo/tags/item/pebbles.json'): RuleExample {
  return { mc: '1.21.1', bad: { [bad]: FLINT }, good: { [good]: FLINT } };
}

function overlay(directory: string, formats: string): string {
  return `${PACK},\n "overlays": {"entries": [{"directory": "${directory}", "formats": ${formats}}]}`;
}

const OVERLAY_FILE = { 'newer/data/demo/tags/item/pebbles.json': FLINT };

export const invalidPackFormat: Rule = {
  id: 'invalid-pack-format',
  severity: 'error',
  impact: 'pack',
  summary: 'pack.mcmeta does not declare its formats in the way that this version demands.',
  game: 'Up to 1.21.8 a pack without a numeric `pack_format` is skipped. From 1.21.9 a fault in the formats is logged and the pack is marked as of unknown compatibility, but still loads, which is a warning.',
  example: metadataExample(
    '1.21.11',
    '"pack": {"pack_format": 94, "description": "Demo"}',
    '"pack": {"min_format": 94, "max_format": 94, "description": "Demo"}',
  ),
};

export const stalePackFormat: Rule = {
  id: 'stale-pack-format',
  severity: 'info',
  summary: 'A pack declares other formats than that of the version which it is checked for.',
  game: 'The pack screen marks it as made for another version. The game loads it all the same, by its own rules. Where the files clearly belong to another release than the format names, they are checked for that one, and this is a warning.',
  example: metadataExample('1.21.1', '"pack": {"pack_format": 15, "description": "Demo"}', PACK),
};

function rangeTo(format: number): string {
  return `"pack": {"min_format": 107, "max_format": ${format}, "description": "Demo"}`;
}

export const breaksInLaterRelease: Rule = {
  id: 'breaks-in-later-release',
  severity: 'warning',
  summary: 'A range of formats has no real end, and the pack fails in releases after the one that it was written for.',
  game: 'The game offers the pack as compatible in every later release, and then rejects its files. The single faults are info; with `--mc` they are errors.',
  example: {
    bad: { 'pack.mcmeta': `{${rangeTo(9999)}}` },
    good: { 'pack.mcmeta': `{${rangeTo(107)}}` },
    common: { 'data/demo/predicate/half.json': '{"condition": "minecraft:random_chance", "chance": 0.5}' },
  },
};

export const invalidOverlay: Rule = {
  id: 'invalid-overlay',
  severity: 'error',
  summary: 'An overlay has a directory name or a range of formats that the game refuses.',
  game: 'Up to 1.21.11 the game then applies none of the overlays. From 26.1 it skips the whole pack.',
  example: metadataExample('1.21.1', overlay('newer', '[61, 57]'), overlay('newer', '[57, 61]'), OVERLAY_FILE),
};

export const missingOverlay: Rule = {
  id: 'missing-overlay',
  severity: 'warning',
  summary: 'pack.mcmeta names an overlay folder that is not there, while one of a similar name is.',
  game: 'The game applies nothing and says nothing. Without a similar folder this is info.',
  example: metadataExample('1.21.1', overlay('newre', '[57, 61]'), overlay('newer', '[57, 61]'), OVERLAY_FILE),
};

function filter(path: string): string {
  return `${PACK},\n "filter": {"block": [{"path": "${path}"}]}`;
}

export const invalidFilter: Rule = {
  id: 'invalid-filter',
  severity: 'error',
  summary: "A filter's pattern is not a regular expression, or takes too long to match.",
  game: 'The game ignores the whole filter for one bad pattern. A pattern that backtracks without end can stall loading, which is a warning.',
  example: metadataExample('1.21.1', filter('*_bed.json'), filter('.*_bed.json')),
};

/** A level.dat that holds nothing but an empty `Data` compound, so that the world has no feature on. */
const PLAIN_WORLD = Buffer.from('\n\0\0\n\0\x04Data\0\0', 'latin1');

export const featureNotEnabled: Rule = {
  id: 'feature-not-enabled',
  severity: 'warning',
  impact: 'pack',
  summary: 'A pack asks for an experimental feature that its world was created without.',
  game: 'The game leaves the pack switched off.',
  example: {
    mc: '1.21.1',
    bad: { 'datapacks/demo/pack.mcmeta': `{${PACK}, "features": {"enabled": ["minecraft:bundle"]}}` },
    good: { 'datapacks/demo/pack.mcmeta': `{${PACK}}` },
    common: { 'level.dat': PLAIN_WORLD },
  },
};

export const illegalPath: Rule = {
  id: 'illegal-path',
  severity: 'error',
  summary: 'A file or a folder has a capital letter, a space or another character that no id may have.',
  game: 'The game drops the file, or the whole namespace. Up to 1.18.2 such a file in a zipped data pack stops all loading. For a texture or a sound, which may be an unused draft, it is a warning.',
  example: pathExample('data/demo/tags/item/Pebbles.json'),
};

export const otherVersionFolder: Rule = {
  id: 'other-version-folder',
  severity: 'warning',
  impact: 'file',
  summary: 'A folder is one that only other versions read, such as `functions` from 1.21 on.',
  game: 'The game passes over it without a word. A pack that ships the folders of both eras is not at fault.',
  example: pathExample('data/demo/tags/items/pebbles.json'),
};

export const unreadFolder: Rule = {
  id: 'unread-folder',
  severity: 'warning',
  impact: 'file',
  summary: 'A folder is misspelt or in the wrong place, so the game never looks into it.',
  game: "The game lists only `data/<namespace>/<known folder>`, and the like under `assets`. A folder that resembles none of the game's may be for a mod, and is info at most.",
  example: pathExample('data/demo/tag/item/pebbles.json'),
};

export const wrongExtension: Rule = {
  id: 'wrong-extension',
  severity: 'warning',
  impact: 'file',
  summary: 'A file lies in a folder that the game reads, but has another ending than the one that it lists there.',
  game: 'The game passes over the file without a word.',
  example: pathExample('data/demo/tags/item/pebbles.json.txt'),
};

const LINKED_NAMESPACE: ExampleFiles = { 'pack/data/shared': { linkTo: '../../library' } };

export const forbiddenLink: Rule = {
  id: 'forbidden-link',
  severity: 'error',
  impact: 'pack',
  summary: 'A world or a pack holds a symbolic link that allowed_symlinks.txt does not allow.',
  game: 'From 1.20 such a world does not open, and from 1.20.2 such a pack is ignored. For a pack that is not installed anywhere the list is not known, so it is a warning. packlint does not follow the link.',
  example: {
    bad: {},
    good: { 'allowed_symlinks.txt': '[prefix]../../library' },
    common: { ...examplePack('pack/'), ...LINKED_NAMESPACE, 'library/tags/item/stones.json': FLINT },
  },
};

export const unfollowedLink: Rule = {
  id: 'unfollowed-link',
  severity: 'warning',
  impact: 'file',
  summary: 'A symbolic link is allowed, but the game gets nothing from it.',
  game: 'From 1.19.3 the game follows a link to a namespace, but none to a folder such as `function` or to anything inside one. A link may also lead nowhere, or in a circle.',
  example: {
    bad: { 'pack/data/demo/tags/item/stones.json': { linkTo: 'pebbles.json' } },
    good: { 'pack/data/demo/tags/item/stones.json': FLINT },
    common: { ...examplePack('pack/'), 'allowed_symlinks.txt': '[glob]**' },
  },
};

export const PACK_RULES: readonly Rule[] = [
  invalidPackFormat,
  stalePackFormat,
  breaksInLaterRelease,
  invalidOverlay,
  missingOverlay,
  invalidFilter,
  featureNotEnabled,
  illegalPath,
  otherVersionFolder,
  unreadFolder,
  wrongExtension,
  forbiddenLink,
  unfollowedLink,
];
