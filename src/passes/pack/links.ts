import type { FileFinding, SourceFile } from '../../core/finding.js';
import { counted, quote } from '../../core/words.js';
import { PACK_LINKS_ARE_VALIDATED } from '../../game/behaviour/packs.js';
import { WORLD_WILL_NOT_OPEN } from '../../game/kinds.js';
import type { Target } from '../../game/target.js';
import { isForbidden, type LinkPolicy, symbolicTarget } from '../../load/links.js';
import { declaredOverlays } from '../../load/metadata/overlays.js';
import type { Link, Source } from '../../load/source.js';
import type { Obstacle } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import type { StackContext } from '../../semantics/pass.js';
import { unreadableFile } from '../../syntax/file-rules.js';
import { forbiddenLink, unfollowedLink } from './rules.js';

const MOST_LINKS_SHOWN = 10;
const EFFECTS: Readonly<Record<LinkPolicy['place'], string>> = {
  world: WORLD_WILL_NOT_OPEN,
  'game-folder': 'the game ignores the whole pack',
  unknown: 'the game ignores the whole pack, unless its own allowed_symlinks.txt allows the link',
  mod: '',
};

interface PlacedLink {
  readonly file: SourceFile;
  readonly linkTo: string;
}

function placed(source: Source, links: readonly Link[]): PlacedLink[] {
  return links.filter(symbolicTarget).map(({ path, linkTo }) => ({ file: source.file(path), linkTo }));
}

/** An installed pack is walked whole, as the game does. Of any other, only the parts that would be shipped count. */
function linksOf({ source, linkTo, linkPolicy, metadata }: Pack): PlacedLink[] {
  const own = linkTo === undefined ? [] : [{ file: source.file(''), linkTo }];
  if (linkPolicy.place === 'game-folder') return own.length ? own : placed(source, source.survey().links);
  const shipped = new Set(['data', 'assets', 'pack.mcmeta', ...declaredOverlays(metadata)]);
  const inside = source.entries().flatMap((entry) => {
    const { name } = entry;
    const target = symbolicTarget(entry);
    if (!shipped.has(name)) return [];
    return target === undefined
      ? placed(source, source.survey(name).links)
      : { file: source.file(name), linkTo: target };
  });
  return [...own, ...inside];
}

function forbiddenAmong(links: readonly PlacedLink[], policy: LinkPolicy, target: Target): FileFinding[] {
  const forbidden = links.filter(({ linkTo }) => isForbidden(linkTo, policy, target));
  const fault = forbidden.length ? policy.fault() : undefined;
  const more = forbidden.length > MOST_LINKS_SHOWN ? `, and ${counted(forbidden.length - 1, 'other')} are not` : '';
  return forbidden.slice(0, more ? 1 : undefined).map(({ file, linkTo }) => ({
    rule: forbiddenLink,
    severity: policy.place === 'unknown' ? 'warning' : undefined,
    file,
    message: `the symbolic link to ${quote(linkTo)} is not allowed${more}`,
    effect: EFFECTS[policy.place],
    impact: policy.place === 'world' ? 'start' : undefined,
    help: fault
      ? `fix ${fault.file.path}: ${fault.message}`
      : `replace it with a copy, or add the line [prefix]${linkTo} to allowed_symlinks.txt in the game's folder`,
    related: fault && [fault],
  }));
}

function describeObstacle(obstacle: Obstacle): FileFinding {
  const file = obstacle.pack.source.file(obstacle.path);
  if (obstacle.type === 'unreadable-folder') {
    return {
      rule: unreadableFile,
      file,
      message: `the folder cannot be read: ${obstacle.cause}`,
      effect: 'nothing in it was checked',
    };
  }
  const [fault, help] = {
    'broken-link': ['leads nowhere', 'fix or delete it'],
    'link-loop': ['leads back into its own folder', 'delete it'],
    'unlisted-link': ['is not followed', 'replace it with a copy, or link the whole namespace folder'],
  }[obstacle.type];
  const message = `the symbolic link to ${quote(obstacle.linkTo)} ${fault}`;
  return { rule: unfollowedLink, file, message, help, effect: 'the game loads nothing through it' };
}

/** The game opens a pack that is a link by its stored target, as seen from the working folder. */
function checkRelativeLink({ source, linkTo, linkPolicy }: Pack, context: StackContext): void {
  if (linkTo === undefined || !['world', 'game-folder'].includes(linkPolicy.place)) return;
  if (
    !context.target.has(PACK_LINKS_ARE_VALIDATED) ||
    !linkPolicy.allows(linkTo) ||
    linkPolicy.isFoundFromGameFolder(linkTo)
  )
    return;
  context.report({
    rule: unfollowedLink,
    file: source.file(''),
    message: `the pack is a symbolic link to the relative path ${quote(linkTo)}`,
    effect: "the game looks for that from its own folder and not from the link's, and finds no pack",
    help: 'link to the absolute path',
  });
}

export function checkLinks(context: StackContext): void {
  const { workspace, stack, target } = context;
  for (const { source, linkPolicy } of workspace.worlds) {
    const links = placed(source, source.survey().links);
    for (const finding of forbiddenAmong(links, linkPolicy, target)) context.reportInLibrary(finding);
  }
  for (const pack of stack.packs) {
    if (!pack.linted) continue;
    checkRelativeLink(pack, context);
    if (pack.linkPolicy.place === 'world' || pack.linkPolicy.place === 'mod') continue;
    for (const finding of forbiddenAmong(linksOf(pack), pack.linkPolicy, target)) context.report(finding);
  }
  for (const obstacle of stack.obstacles) context.report(describeObstacle(obstacle));
}
