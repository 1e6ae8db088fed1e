import { describe, test } from 'vitest';
import { expectFindings } from '../support/registry-file.js';

describe('dialogs', () => {
  const notice = (changes) => ({ type: 'notice', title: 'Hello', ...changes });
  const asking = (input, changes) => notice({ inputs: [{ key: 'name', label: 'Name', ...input }], ...changes });
  const running = (template) =>
    asking({ type: 'text' }, { action: { label: 'Go', action: { type: 'dynamic/run_command', template } } });
  const option = (id) => ({ id, initial: true });
  test.each([
    [notice({ body: { type: 'plain_message', contents: 'Hi' } }), []],
    [notice({ after_action: 'none' }), ['error: pauses the game']],
    [notice({ after_action: 'none', pause: false }), []],
    [asking({ type: 'text', key: 'first name' }), ['error: letters, digits and _']],
    [asking({ type: 'text', initial: 'Steve', max_length: 4 }), ['error: 5 characters long']],
    [asking({ type: 'number_range', start: 9, end: 1, initial: 5 }), []],
    [asking({ type: 'number_range', start: 1, end: 9, initial: 0 }), ['error: between 1 and 9']],
    [asking({ type: 'single_option', options: [option('a'), 'b', option('c')] }), ['error: only one option']],
    [running('say $(name)'), []],
    [running('say $(nane)'), ['warning: the key "nane"']],
    [running('say $(name'), ['error: no closing bracket']],
    [running('say hi'), ['error: no $(variable)']],
    [{ type: 'dialog_list', title: 'All', dialogs: ['demo:gone'] }, ['error: no dialog demo:gone']],
  ])('case %#', (json, expected) => expectFindings('1.21.6', 'dialog', json, expected));
});

describe('timelines', () => {
  const track = (...ticks) => ({
    clock: 'overworld',
    period_ticks: 100,
    tracks: {
      'visual/star_brightness': { modifier: 'add', keyframes: ticks.map((tick) => ({ ticks: tick, value: 2 })) },
    },
  });
  test.each([
    [track(0, 50, 50, 100), []],
    [track(50, 10), ['error: follows a later one']],
    [track(0, 5, 5, 5, 5), ['error: too many keyframes']],
    [track(0, 101), ['error: past the end']],
    [{ ...track(0), time_markers: { 'demo:end': 100 } }, ['error: before the period ends']],
  ])('case %#', (json, expected) => expectFindings('26.1', 'timeline', json, expected));
});

const song = (sound) => ({ sound_event: sound, description: 'Tune', length_in_seconds: 9, comparator_output: 1 });
const frog = (asset) => ({ asset_id: asset, spawn_conditions: [{ priority: 0 }] });
const decoration = { translation_key: '%s', parameters: ['target'] };

test.each([
  ['1.21.1', 'jukebox_song', song({ sound_id: 'demo:tune' }), []],
  ['1.21.1', 'jukebox_song', song('minecraft:tune'), ['error: no sound minecraft:tune']],
  ['1.21.1', 'painting_variant', { asset_id: 'demo:sea', width: 17, height: 1 }, ['error: 1 to 16']],
  ['1.21.1', 'painting_variant', { asset_id: 'kebap', width: 1, height: 1 }, ['warning: painting/kebap']],
  ['1.21.5', 'frog_variant', frog('minecraft:entity/frog/my_own'), []],
  ['1.19.2', 'chat_type', { chat: decoration, narration: decoration }, []],
  ['1.21.5', 'trim_pattern', { asset_id: 'demo:x', description: 'X', template_item: 'stick' }, []],
  ['26.3', 'trim_material', { asset_name: 'x', description: 'X' }, ['error: "palette_id" is missing']],
  ['1.21.2', 'trial_spawner', { items_to_drop_when_ominous: 'demo:gone' }, ['warning: no loot table']],
  ['1.21.5', 'test_environment', { type: 'all_of', definitions: ['demo:subject'] }, ['error: refers to itself']],
  ['26.3', 'block_transformer', [{ block_state_provider: { id: 'dirt' }, particle: 'scrape' }], []],
  ['26.3', 'block_transformer', [], ['error: 1 to 200']],
])('%s %s %j', (mc, folder, json, expected) => expectFindings(mc, folder, json, expected));
