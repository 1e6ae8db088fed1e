import { type Fields, type Schema, schema } from '../../plugin-api.js';
import { decimal, flag, integer, optional, typed, unchecked, variant, word } from './codecs.js';
import { text } from './values.js';

const { changes, lazy, since, string, struct, until } = schema;

function keys(names: string): Fields {
  return Object.fromEntries(names.split(' ').map((name) => [name, unchecked]));
}

/** Appearance properties are spelt exactly. */
const properties = lazy(() =>
  struct({
    ...keys('block item color tool_type mining_level shape'),
    sound: until('1.18', unchecked, { renamedTo: 'ambient_sound' }),
    ambient_sound: since('1.18', unchecked),
    interaction_sound: since('1.18', unchecked),
    shape_collision: since('1.18', unchecked),
    light: optional(integer(0, 15)),
    hardness: optional(decimal(-1)),
    resistance: optional(decimal(0)),
    requires_tool: since('1.18', optional(flag)),
    keep_inventory: since('1.21', optional(flag)),
  }),
);

export const recipeAppearance = properties;

export const appearance = lazy(() => {
  const state = optional(properties);
  return struct({ idle: state, running: state, errored: state, paused: state }, properties);
});

/** What only changes how an element looks is accepted under the names of every release. */
export const guiElement = lazy(() => {
  const size = optional(integer(-1));
  const common = { ...keys('texture texture_hovered tooltips'), id: optional(string()), width: size, height: size };
  const element = (fields: Fields = {}): Schema =>
    variant({ ...common, x: integer(0), y: integer(0), priority: optional(integer()), ...fields });
  const side = optional(word('right', 'left', 'top', 'bottom'));
  const gauge = {
    ...keys('texture_empty texture_filled emptytexture filledtexture emptyTexture filledTexture highlight'),
    direction: side,
    orientation: side,
  };
  const experienceMode = word(
    ...'input_one input_ten input_all output_one output_ten output_all display display_bar'.split(' '),
  );
  return typed('GUI element type', {
    slot: element({ id: string(), ...keys('ghost item always_render') }),
    fluid: element({ id: string(), highlight: optional(flag) }),
    energy: element(gauge),
    fuel: element(gauge),
    progress: element({ ...gauge, ...keys('start end core') }),
    status: element(keys('texture_idle texture_running texture_errored idleTexture runningTexture erroredTexture')),
    texture: element({ jei: optional(flag) }),
    text: element({
      text: changes(string(), ['1.19', text]),
      alignment: optional(word('left', 'center', 'right')),
      ...keys('color jei'),
    }),
    player_inventory: element(),
    reset: element(),
    dump: element(keys('id component tanks')),
    size: until('1.20', variant(keys('width height x y'))),
    config: since('1.18', element()),
    button: since(
      '1.18',
      element({
        ...keys('text item hold_time toggle texture_toggle texture_toggle_hovered'),
        ...keys('toogle texture_toogle texture_toogle_hovered'),
      }),
    ),
    experience: since('1.19', element({ mode: experienceMode, display: optional(word('literal', 'level', 'both')) })),
    bar: since('1.19', element({ ...gauge, min: optional(integer()), max: optional(integer()) })),
    empty: since('1.19', variant({ id: optional(string()) })),
    background: since('1.20', variant(keys('texture width height'))),
  });
});
