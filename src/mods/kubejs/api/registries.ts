import { HOLE } from '../../../plugin-api.js';
import { type Call, type Host, type Known, Text, UNKNOWN, wholeText, withMethods } from '../follow/values.js';
import type { Made } from '../trace.js';
import type { Recorder } from './recorder.js';

/** The builders that make one id, and for a block its item. Any other type may make more from the same stem. */
const PLAIN_TYPE =
  /^(?:basic|sword|pickaxe|axe|shovel|shears|hoe|helmet|chestplate|leggings|boots|music_disc|smithing_template|cardinal|falling|slab|stairs|wall|fence|fence_gate|button|pressure_plate|carpet)$/;
/** The methods of builders that are known to leave the model alone. */
const KEEPS_MODEL =
  /^(?:displayName|formattedDisplayName|translationKey|tag\w*|tooltip|maxStackSize|unstackable|maxDamage|rarity|glow|food|group|burnTime|fireResistant|containerItem|tier|hardness|resistance|\w*[sS]oundType|material|mapColor|requiresTool|lightLevel|color|unbreakable)$/;

export function withNamespace(name: string, namespace: string): string {
  return name.includes(':') || name.startsWith(HOLE) ? name : `${namespace}:${name}`;
}

function idIn(value: Known, namespace: string): string {
  return value instanceof Text ? withNamespace(value.text, namespace) : HOLE;
}

function make(recorder: Recorder, registry: string | undefined, id: string, call: Call, isStem = false): Made {
  const [name] = call.args;
  const made = { registry, id, at: name instanceof Text ? name : call, branch: recorder.follower.branch, isStem };
  recorder.trace.made.push(made);
  return made;
}

function builder(recorder: Recorder, made: Made): Host {
  const self: Host = withMethods((name, call) => {
    const [first] = call.args;
    const setsTexture = call.args.length === 1 && name === (made.registry === 'item' ? 'texture' : 'textureAll');
    if (setsTexture) made.textures &&= first instanceof Text && first.isWhole ? [first] : undefined;
    else if (!KEEPS_MODEL.test(name)) made.textures = undefined;
    if (name.startsWith('tag') && first instanceof Text) {
      for (const registry of ['item', 'block', 'fluid'])
        make(recorder, `tags/${registry}`, idIn(first, 'minecraft'), call, true);
    }
    recorder.follower.apply(UNKNOWN, call);
    return self;
  });
  self.onEscape = () => {
    made.textures = undefined;
  };
  return self;
}

/** The event of `StartupEvents.registry`. */
export function registryEvent(recorder: Recorder, registry: string | undefined, listening: Call): Host {
  const event = withMethods((method, call) => {
    if (!/^(?:create|custom|add|register)/.test(method)) return recorder.follower.apply(UNKNOWN, call);
    const [name, type] = call.args;
    if (
      name instanceof Text &&
      method === 'create' &&
      !recorder.isLegal(name, 'the script fails, and the game does not start')
    )
      return UNKNOWN;
    const id = idIn(name, 'kubejs');
    const typeName = method === 'create' && type === undefined ? 'basic' : (wholeText(type) ?? '');
    const isStem =
      registry === 'fluid' || registry?.includes(':') !== false || !(PLAIN_TYPE.test(typeName) || method !== 'create');
    const made = make(recorder, registry, id, call, isStem);
    if (registry === 'block') make(recorder, 'item', id, call);
    if (typeName === 'basic' && (registry === 'item' || registry === 'block'))
      made.textures = [id.replace(':', `:${registry}/`)];
    return builder(recorder, made);
  });
  event.onEscape = () => make(recorder, registry, HOLE, listening, true);
  return event;
}

/** `create` or `register` on an object of an add-on. */
export function noteForeignRegistration(recorder: Recorder, call: Call): void {
  const [name] = call.args;
  if (name instanceof Text) make(recorder, undefined, idIn(name, 'kubejs'), call, true);
}

function tagEditor(recorder: Recorder, registry: string): Host {
  const self: Host = withMethods((method, { args }) => {
    if (method !== 'add' && method !== 'remove') return UNKNOWN;
    for (const entry of args) recorder.use(entry, 'entry', registry);
    return self;
  });
  return self;
}

/** The event of `ServerEvents.tags`. */
export function tagsEvent(recorder: Recorder, registry: string): Host {
  return withMethods((method, call) => {
    const [tag, ...entries] = call.args;
    if (method === 'removeAllTagsFrom') for (const entry of call.args) recorder.use(entry, 'entry', registry);
    if (method !== 'add' && method !== 'get' && method !== 'remove') return UNKNOWN;
    if (
      tag instanceof Text &&
      recorder.isLegal(tag, 'KubeJS logs an error, and the tag is not changed') &&
      method !== 'remove'
    )
      make(recorder, `tags/${registry}`, idIn(tag, 'minecraft'), call);
    for (const entry of entries) recorder.use(entry, 'entry', registry);
    return tagEditor(recorder, registry);
  });
}

/** The events that generate data or assets, in which a file goes by `namespace:folder/name`. */
export function filesEvent(recorder: Recorder): Host {
  return withMethods((method, call) => {
    const [path] = call.args;
    recorder.trace.drawsTextures ||= /stencil|texture|mask/i.test(method);
    if (
      path instanceof Text &&
      /^(?:add|addJson|json|text)$/.test(method) &&
      recorder.isLegal(path, 'KubeJS logs an error, and the file is not made')
    ) {
      const [namespace, name = ''] = withNamespace(path.text, 'minecraft')
        .replace(/\.json$/, '')
        .split(':');
      // How many folders name its kind is not known.
      for (const folders of [1, 2, 3])
        recorder.trace.named.add(`${namespace}:${name.split('/').slice(folders).join('/')}`);
    }
    return recorder.follower.apply(UNKNOWN, call);
  });
}
