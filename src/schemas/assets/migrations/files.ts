import type { Node } from '../../../syntax/tree/node.js';
import { respell, takeAll, typed, vanillaName, variantMigrations } from '../../vocabulary/json-moves.js';
import { migration, Step, type Subject, subject } from '../../vocabulary/migration.js';

export const MODEL: Subject = subject(() => ({
  parts(model, step) {
    step.rename('assets/models', model.get('parent'));
    for (const texture of model.get('textures')?.children ?? [])
      step.rename('assets/textures', texture.get('sprite') ?? texture);
    for (const override of model.get('overrides')?.items ?? []) step.rename('assets/models', override.get('model'));
  },
  migrations: [
    migration('26.3', 'the "shade" of an element became a direction', (model) => {
      for (const element of model.get('elements')?.items ?? []) {
        const shade = element.get('shade');
        if (shade)
          element.replace('shade', { shade_direction_override: String(shade.scalar) === 'false' ? 'up' : undefined });
      }
    }),
  ],
}));

function visitModels(node: Node, step: Step, inner: Subject): void {
  for (const { key, node: value } of node.entries) {
    if (value.size) step.visit(inner, value);
    else if (key === 'model' || key === 'base') step.rename('assets/models', value);
  }
}

export const BLOCKSTATE: Subject = subject(() => ({ parts: (node, step) => visitModels(node, step, BLOCKSTATE) }));

/** A definition, or any part of one. */
export const ITEM_DEFINITION: Subject = subject(() => {
  const of = variantMigrations('type');
  return {
    parts: (node, step) => visitModels(node, step, ITEM_DEFINITION),
    migrations: [
      of('1.21.6', 'head', 'the head of a player became a model of its own', (head) => {
        if (head.get('kind')?.string !== 'player' || head.has('texture')) return;
        respell(head.get('type'), 'player_head');
        takeAll(head, 'kind animation');
      }),
      of('26.1', 'special', 'special models stopped placing themselves', (special, step) => {
        const isPlaced =
          /^(?:banner|bed|conduit|copper_golem_statue|head|player_head|shield|shulker_box|trident|\w+_sign)$/;
        if (!special.has('transformation') && isPlaced.test(vanillaName(special.at('model', 'type')) ?? ''))
          step.todo(special, 'give it the "transformation" that the game\'s own definition of the item has');
      }),
      of('26.3', 'map_color', 'maps lost their colour', (tint) =>
        tint.become(typed('constant', { value: tint.get('default') })),
      ),
    ],
  };
});

export const FONT: Subject = subject(() => ({
  parts(font, step) {
    for (const file of font.get('providers')?.items.map((provider) => provider.get('file')) ?? []) {
      const moved = file?.string?.endsWith('.png') && step.newName('assets/textures', file.string.slice(0, -4), file);
      if (moved) file?.become(`${moved}.png`);
    }
  },
}));

export const ATLAS: Subject = subject(() => ({
  parts(atlas, step) {
    for (const source of atlas.get('sources')?.items ?? []) {
      step.rename('assets/textures', source.get('resource'));
      step.rename('assets/textures', source.get('textures'));
    }
  },
  migrations: [
    migration('26.3', 'palettes moved to textures/palettes', (atlas) => {
      for (const source of atlas.get('sources')?.items ?? []) {
        for (const palette of [source.get('palette_key'), ...(source.get('permutations')?.children ?? [])]) {
          if (palette?.string)
            palette.become(
              palette.string
                .replace('trims/color_palettes/trim_palette', 'trim_base')
                .replace('trims/color_palettes/', 'trim/'),
            );
        }
      }
    }),
  ],
}));

const NAMED_BY: Readonly<Record<string, string>> = {
  block: 'block',
  item: 'item',
  entity: 'entity_type',
  enchantment: 'enchantment',
};

export const LANGUAGE: Subject = subject(() => ({
  parts(language, step) {
    const quiet = new Step({ ...step.journey, notes: [] }, step.release);
    for (const { key, node } of language.entries.filter((entry) => entry.key.includes('.minecraft.'))) {
      const [kind = '', , name = '', more] = key.split('.');
      const renamed =
        more === undefined && Object.hasOwn(NAMED_BY, kind) && quiet.newName(NAMED_BY[kind] as string, name);
      if (!renamed || language.has(`${kind}.minecraft.${renamed}`)) continue;
      language.rename(key, `${kind}.minecraft.${renamed}`);
      step.note('ids were renamed', node);
    }
  },
}));
