import { once } from '../../../core/collections.js';
import { hasVariable, type Node } from '../../../syntax/tree/node.js';
import { uuidWords } from '../../../syntax/uuid.js';
import { joinUuid, UUIDS_AS_ARRAYS, uuidText } from '../../nbt/migrations/uuids.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import {
  doubleOf,
  fillDefaults,
  isProbe,
  lacksShape,
  nameNumber,
  pairs,
  renameKeys,
} from '../../vocabulary/reshaping.js';

/** The modifiers that the game makes itself, which got names. Packs use them to replace or to find one. */
const builtIn = once(() =>
  pairs(`cb3f55d3-645c-4f38-a497-9c13a33db5cf>base_attack_damage fa233e1c-4180-4865-b01b-bcce9785aca3>base_attack_speed
    845db27c-c624-495f-8c9f-6020a9a58b6b>armor.boots d8499b04-0e66-4726-ab29-64469d734e0d>armor.leggings
    9f3d476d-c118-4544-8365-64846904b48e>armor.chestplate 2ad3f246-fee1-4e67-b886-69fd380bb150>armor.helmet
    c1c72771-8b8e-ba4a-ace0-81a93c8928b2>armor.body 91aeaa56-376b-4498-935b-2f7f68070635>effect.speed
    7107de5e-7ce8-4030-940e-514c1f160890>effect.slowness af8b6e3f-3328-4c0a-aa36-5ba2bb9dbef3>effect.haste
    55fced67-e92a-486e-9800-b47f202c4386>effect.mining_fatigue 648d7064-6a60-4f59-8abe-c2c23a6dd7a9>effect.strength
    c0105bf3-aef8-46b0-9ebc-92943757ccbe>effect.jump_boost 22653b89-116e-49dc-9b6b-9971489b5be5>effect.weakness
    5d6f0ba2-1186-46ac-b896-c61c5cee99cc>effect.health_boost eae29cf0-701e-4ed6-883a-96f798f3dab5>effect.absorption
    03c3c89d-7037-4b42-869f-b146bcb64d2e>effect.luck cc5af142-2bd2-4215-b636-2605aed11727>effect.unluck
    662a6b8d-da3e-4c1c-8813-96ea6097278d>sprinting 1eaf83ff-7207-4596-b37a-d7a07b3ec4ce>powder_snow
    020e0dfb-87ae-4653-9556-831010e291a0>attacking 49455a49-7ec5-45ba-b886-3b90b23a1718>attacking
    766bfa64-11f3-11ea-8d71-362b9e155667>baby b9766b59-9566-4402-bc1f-2ee2a276d836>baby
    6555be74-63b3-41f1-a245-77833b3c2562>evil 7e0292f2-9434-48d5-a29f-9583af7df27f>covered
    9e362924-01de-4ddd-a2b2-d0f7a405a174>suffocating 5cd17e52-a79a-43d3-a529-90fde04b181e>drinking
    736565d2-e1a7-403d-a3f8-1aeb3e302542>creative_mode_block_range
    98491ef6-97b1-4584-ae82-71a8cc85cf73>creative_mode_entity_range
    b572ecd2-ac0c-4071-abde-9594af072a37>enchantment.fire_protection
    40a9968f-5c66-4e2f-b7f4-2ec2f4b3e450>enchantment.blast_protection
    07a65791-f64d-4e79-86c7-f83932f007ec>enchantment.respiration
    60b1b7db-fffd-4ad0-817c-d6c6a93d8a45>enchantment.aqua_affinity
    11dc269a-4476-46c0-aff3-9e17d7eb6801>enchantment.depth_strider
    87f46a96-686f-4796-b035-22e16ee9e038>enchantment.soul_speed
    b9716dbd-50df-4080-850e-70347d24e687>enchantment.soul_speed
    92437d00-c3a7-4f2e-8f6c-1f21585d5dd0>enchantment.swift_sneak
    5d3d087b-debe-4037-b53e-d84f3ff51f17>enchantment.sweeping_edge
    3ceb37c0-db62-46b5-bd02-785457b01d96>enchantment.efficiency`),
);

/** Those that had a random UUID are known by their name. */
const BY_NAME: Readonly<Record<string, string>> = {
  'Random spawn bonus': 'random_spawn_bonus',
  'Random zombie-spawn bonus': 'zombie_random_spawn_bonus',
  'Leader zombie bonus': 'leader_zombie_bonus',
  'Zombie reinforcement callee charge': 'reinforcement_callee_charge',
  'Zombie reinforcement caller charge': 'reinforcement_caller_charge',
};

export const MODIFIER_IDS = 'the UUID and the name of a modifier became one id';

function idOfWords(words: readonly number[]): string {
  const uuid = uuidText(words);
  return `minecraft:${builtIn().get(uuid) ?? uuid}`;
}

/** The id that the game gives a saved modifier with this UUID, however that is spelt. */
export function modifierId(uuid: string): string | undefined {
  const words = uuidWords(uuid);
  return words && idOfWords(words);
}

/** The name of an attribute, which followed no rule of ids until 1.16. */
export const ATTRIBUTE_NAME: Subject = subject(() => ({
  parts: (name, step) => step.rename('attribute', name),
  migrations: [
    migration('1.16', 'attributes got ids in snake case', (name) => {
      if (!/^(?:generic|horse|zombie)\.\w+$/.test(name.string ?? '')) return;
      name.become((name.string as string).replace(/[A-Z]/g, '_$&').toLowerCase());
    }),
  ],
}));

/** Gives a modifier the keys in lower case that items got in 1.20.5, and entities in 1.21. */
export function lowerModifier(modifier: Node, step: Step): void {
  if (lacksShape(modifier, step) || modifier.has('id')) return;
  renameKeys(modifier, 'AttributeName>type Slot>slot UUID>uuid Name>name Amount>amount Operation>operation');
  nameNumber(modifier.get('operation'), 'add_value add_multiplied_base add_multiplied_total', step);
  fillDefaults(modifier, { name: '', amount: doubleOf(0), operation: 'add_value' }, step);
}

function giveId(modifier: Node, step: Step): void {
  lowerModifier(modifier, step);
  const [uuid, name] = [modifier.get('uuid'), modifier.get('name')];
  if (modifier.has('id') || !(uuid || name)) return;
  const words = uuid?.items.map(({ number }) => number) ?? [];
  const isKnown = words.length === 4 && !words.includes(undefined) && uuid?.subscript === undefined;
  const byUuid = isKnown ? idOfWords(words as number[]) : modifierId(uuid?.string ?? '');
  const byName = Object.hasOwn(BY_NAME, name?.string ?? '') && `minecraft:${BY_NAME[name?.string ?? '']}`;
  const id = byName || byUuid;
  if (!id && !isProbe(uuid)) {
    const isVariable = uuid?.isUnknown || uuid?.size || hasVariable(uuid?.string ?? '');
    step.todo(uuid ?? name, isVariable ? 'make an id of what gave the UUID' : 'name the modifier by its id');
    return;
  }
  modifier.replace(uuid ? 'uuid' : 'name', { id: id ? (uuid ?? name)?.become(id) : uuid });
  modifier.take('name');
}

/** A modifier of an attribute, on an entity or an item. */
export const MODIFIER: Subject = subject(() => ({
  parts: (modifier, step) => step.visit(ATTRIBUTE_NAME, modifier.get('AttributeName') ?? modifier.get('type')),
  migrations: [
    migration('1.16', UUIDS_AS_ARRAYS, (modifier, step) => joinUuid(modifier, 'UUID', 'UUID', step)),
    migration('1.21', MODIFIER_IDS, giveId),
  ],
}));

/** An attribute of an entity. */
export const ATTRIBUTE: Subject = subject(() => ({
  parts(attribute, step) {
    step.visit(ATTRIBUTE_NAME, attribute.get('Name') ?? attribute.get('id'));
    step.visitEach(MODIFIER, attribute.get('Modifiers') ?? attribute.get('modifiers'));
  },
  migrations: [
    migration('1.21', 'attributes are saved under keys in lower case', (attribute, step) => {
      if (!lacksShape(attribute, step)) renameKeys(attribute, 'Name>id Base>base Modifiers>modifiers');
    }),
  ],
}));
