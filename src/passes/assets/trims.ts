import { type Id, isVanilla, parseId, pathOf } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { EQUIPMENT_MODELS } from '../../game/behaviour/assets.js';
import { jsonOf } from '../../semantics/json-of.js';
import type { StackContext } from '../../semantics/pass.js';
import { atlasesOf } from './atlases.js';
import { incompleteTrim } from './rules.js';

/** A source that gives a new material to some of the game's patterns has to give it to all. */
export function checkTrims(context: StackContext): void {
  const { stack, target } = context;
  const files = stack
    .ofKind('assets/atlases')
    .get('minecraft:armor_trims')
    ?.filter(({ pack }) => pack.linted);
  if (!files?.length) return;
  const atlas = context.derive(atlasesOf).named('armor_trims');
  const folder = target.has(EQUIPMENT_MODELS) ? 'trims/entity/humanoid/' : 'trims/models/armor/';
  const patterns = [...(target.data.list('trim_pattern')?.ids ?? [])].filter(
    (id) => context.ids.status('trim_pattern', id) === 'present',
  );
  const baseOf = (pattern: Id): Id => `minecraft:${folder}${pathOf(pattern)}`;
  const judged = new Set(Array.from(target.data.list('trim_material')?.ids ?? [], pathOf));
  for (const resource of atlas.isOpen ? [] : files) {
    elementsOf(valueAt(jsonOf(resource), 'sources')).forEach((source, index) => {
      const permutations = valueAt(source, 'permutations');
      const bases = elementsOf(valueAt(source, 'textures')).map((base) => parseId(stringOf(base) ?? ''));
      if (!isCompound(permutations) || !patterns.some((id) => isVanilla(id) && bases.includes(baseOf(id)))) return;
      for (const material of Object.keys(permutations)) {
        if (judged.has(material.replace(/_darker$/, ''))) continue;
        judged.add(material);
        const lacking = patterns.filter((pattern) => !atlas.supplies(`${baseOf(pattern)}_${material}`));
        if (!lacking.length) continue;
        context.report({
          rule: incompleteTrim,
          file: resource.file,
          at: { path: ['sources', index, 'permutations', material], key: true },
          message: `the trim material ${quote(material)} has no sprite for ${listed(lacking.map(pathOf), 'and', 3)}`,
          effect: 'armour with such a trim shows the purple and black checkerboard',
          help: 'list every pattern under "textures"',
        });
      }
    });
  }
}
