/** Changes that take something from one file into another. Each sees one pack as the release before has it. */
import { getOrMake } from '../core/collections.js';
import { toVersion } from '../core/era.js';
import { type Id, namespaceOf, pathOf, qualify } from '../core/id.js';
import { gatherIntoTags } from '../schemas/recipes/migrations/recipe.js';
import { shapeTerrain } from '../schemas/worldgen/migrations/early-noise.js';
import { shareCellSize } from '../schemas/worldgen/migrations/noise-settings.js';
import { Node } from '../syntax/tree/node.js';
import { printTree, styleOf } from '../syntax/tree/print.js';
import { listSprites } from './atlases.js';
import { defineItems } from './item-definitions.js';
import type { Job } from './job.js';
import type { OpenFile } from './open-files.js';

/** The open files of one pack that are older than the change, and whose text has `sign` in it. */
type FilesOf = (kind: string, sign?: RegExp) => readonly OpenFile[];

interface LinkedChange {
  readonly release: string;
  /** It runs once the files have reached this release, if not the one before `release`. */
  readonly after?: string;
  apply(filesOf: FilesOf, job: Job): void;
}

function moveTypesOut(filesOf: FilesOf, job: Job): void {
  const release = toVersion('1.19');
  for (const { sheet, root } of filesOf('dimension')) {
    const type = root.get('type');
    if (!type?.isMap) continue;
    const id = job.defines('dimension_type', sheet.id) ? `${sheet.id}_type` : sheet.id;
    const style = styleOf(sheet.original);
    const made = job.create(
      sheet,
      'dimension_type',
      id,
      printTree(type, 'json', style) + style.lineEnd,
      job.before(release),
    );
    root.set('type', id);
    for (const changed of [sheet, made]) changed.changed('a dimension type needs a file of its own from 1.19', release);
  }
}

function moveTerrainShaper(filesOf: FilesOf): void {
  const settings = filesOf('worldgen/noise_settings').filter(
    ({ root }) => root.at('noise', 'terrain_shaper', 'offset')?.isMap,
  );
  const usual = settings.find(({ sheet }) => sheet.id === 'minecraft:overworld') ?? settings[0];
  for (const file of [...filesOf('worldgen/density_function'), ...filesOf('worldgen/noise_settings')]) {
    const shaper = (file.root.has('noise') && file.root.has('noise_router') ? file : usual)?.root.at(
      'noise',
      'terrain_shaper',
    );
    if (shaper && shapeTerrain(file.root, shaper))
      file.sheet.changed('the terrain shaper became splines in 1.19', toVersion('1.19'));
  }
}

function tagAlternatives(filesOf: FilesOf, job: Job): void {
  const release = toVersion('1.21.2');
  for (const { sheet, root } of filesOf('recipe', /"tag"/)) {
    const made = new Map<string, Id>();
    gatherIntoTags(root, (values) =>
      getOrMake(made, values.join(), () => {
        const id = `${namespaceOf(sheet.id)}:ingredients/${pathOf(sheet.id)}${made.size ? `_${made.size + 1}` : ''}`;
        const style = { ...styleOf(sheet.original), isSpread: true };
        const tag = job.create(
          sheet,
          'tags/item',
          id,
          printTree(Node.of({ values }), 'json', style) + style.lineEnd,
          job.before(release),
        );
        for (const changed of [sheet, tag])
          changed.changed('a list of ingredients that holds tags needs a tag of its own from 1.21.2', release);
        return id;
      }),
    );
  }
}

function nameTrimPatterns(filesOf: FilesOf): void {
  const patterns = new Map(
    filesOf('trim_pattern').map(({ sheet, root }) => [qualify(root.get('template_item')?.string ?? ''), sheet.id]),
  );
  for (const { sheet, root } of patterns.size ? filesOf('recipe') : []) {
    const pattern = patterns.get(qualify(root.get('template')?.string ?? '?'));
    if (!pattern || qualify(root.get('type')?.string ?? '') !== 'minecraft:smithing_trim' || root.has('pattern'))
      continue;
    root.set('pattern', pattern);
    sheet.changed('a trim recipe began to name its pattern in 1.21.5', toVersion('1.21.5'));
  }
}

function moveCellSizes(filesOf: FilesOf): void {
  const functions = new Map(filesOf('worldgen/density_function').map(({ sheet, root }) => [sheet.id, root]));
  for (const { root } of filesOf('worldgen/noise_settings'))
    if (root.has('surface_rule')) shareCellSize(root, (id) => functions.get(id));
}

/** Oldest first. */
export const LINKED_CHANGES: readonly LinkedChange[] = [
  { release: '1.19', apply: moveTypesOut },
  { release: '1.19', apply: moveTerrainShaper },
  { release: '1.19.3', apply: (filesOf, job) => listSprites(job, filesOf('assets/models')) },
  { release: '1.21.2', apply: tagAlternatives },
  { release: '1.21.4', after: '1.21.4', apply: (filesOf, job) => defineItems(job, filesOf('assets/models')) },
  { release: '1.21.5', apply: nameTrimPatterns },
  { release: '26.3', apply: moveCellSizes },
];
