import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { describe, expect, it } from 'vitest';
import { Clock, toVersion } from '../../src/core/era.js';
import { specOfReport } from '../../src/game/commands/dumped-tree.js';
import { vanillaGrammar } from '../../src/game/commands/parse.js';
import { PARSERS } from '../../src/syntax/commands/arguments.js';

const GAME = join(import.meta.dirname, '../../../shared/game');
const SNAPSHOT = '26.3-snapshot-9';
const archives = readdirSync(GAME).flatMap((name) => (name.endsWith('.zip') ? [name.slice(0, -4)] : []));

/** The grammar keeps one name for an argument that some releases name otherwise: [theirs, ours]. */
const RENAMED = {
  '1.13.1': [['pos', 'targetPos']],
  [SNAPSHOT]: [
    ['target', 'targetPos'],
    ['target', 'targets'],
    ['target', 'pos'],
    ['source', 'sourcePos'],
    ['source', 'pos'],
    ['source', 'entities'],
  ],
};
const LEVELS = { admins: 3, owners: 4 };
const HAS_REGISTRY = /^resource(?!_location)/;

function label({ parser, registry, min, max, single, playersOnly, phrasing }) {
  const known = HAS_REGISTRY.test(parser) ? registry.replace(/configured_feature$/, 'feature') : '';
  return `<${parser} ${known} ${min}..${max} ${single} ${playersOnly} ${phrasing}>`;
}

function levelOf(node) {
  const level = node.required_level ?? LEVELS[node.permissions?.permission?.level] ?? 0;
  return level > 2 ? level : 0;
}

/** Each node of the report by its path, with what it says of itself. */
function reportNodes(node, path, above, nodes) {
  for (const [name, child] of Object.entries(node.children ?? {})) {
    const next = `${path} ${child.type === 'literal' ? name : label(specOfReport(name, child))}`;
    const leadsToRoot = !child.children && !child.executable && !child.redirect;
    const level = Math.max(above, levelOf(child));
    const redirect = leadsToRoot ? 'root' : child.redirect?.[0];
    nodes.set(next, { name, executable: child.executable === true, redirect, level });
    reportNodes(child, next, level, nodes);
  }
  return nodes;
}

function grammarNodes(node, clock, path, above, nodes) {
  const { literals, args } = node.branches;
  const edges = [
    ...[...literals].flatMap(([word, all]) => all.map((edge) => ({ ...edge, step: word, name: word }))),
    ...args.map((edge) => ({ ...edge, step: label(edge.spec), name: edge.spec.name, level: 0 })),
  ];
  for (const { step, name, node: child, level: own, spec } of edges.filter((edge) => clock.has(edge.era))) {
    const next = `${path} ${step}`;
    if (nodes.has(next) || (spec && !PARSERS.has(spec.parser))) throw new Error(`declared twice, or no parser:${next}`);
    const { ends, redirect } = child.branches;
    const level = Math.max(above, own);
    const executable = ends.some((era) => clock.has(era));
    nodes.set(next, { name, executable, redirect: redirect && (redirect.to ?? 'root'), level });
    grammarNodes(child, clock, next, level, nodes);
  }
  return nodes;
}

function isSameName(archive, path, theirs, ours) {
  if (theirs === ours || (path.startsWith(' experience') && theirs === 'target' && ours === 'targets')) return true;
  return RENAMED[archive]?.some((pair) => pair[0] === theirs && pair[1] === ours);
}

describe('the grammar', () => {
  it('has every archive to be compared with', () => expect(archives.length).toBe(26));

  it.each(archives)('equals commands.json of %s', async (archive) => {
    const zip = await JSZip.loadAsync(readFileSync(join(GAME, `${archive}.zip`)));
    const text = await zip.file('reports/commands.json').async('string');
    const statesLevels = /"required_level"|"permissions"/.test(text);
    const theirs = reportNodes(JSON.parse(text), '', 0, new Map());
    const ours = grammarNodes(vanillaGrammar(), new Clock(toVersion(archive.split('-')[0])), '', 0, new Map());
    const differences = [...new Set([...theirs.keys(), ...ours.keys()])].filter((path) => {
      const [a, b] = [theirs.get(path), ours.get(path)];
      // The release has `compute`, which came after this snapshot.
      if (!a || !b) return !(archive === SNAPSHOT && !a && path.split(' ').includes('compute'));
      const isAlike =
        a.executable === b.executable && a.redirect === b.redirect && (!statesLevels || a.level === b.level);
      return !isAlike || !isSameName(archive, path, a.name, b.name);
    });
    expect(differences).toEqual([]);
  });
});
