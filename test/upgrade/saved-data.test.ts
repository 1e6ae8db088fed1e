import { expect, test } from 'vitest';
import { testRows, upgraded, upgradedAll } from './function-support.js';

testRows(
  '1.15.2..26.2',
  `
  summon zombie_pigman ~ ~ ~ {HandItems:[{},{id:"grass",Count:1b}],ArmorDropChances:[0.085f,0f],Attributes:[{Name:"generic.maxHealth",Base:1}]}
  summon zombified_piglin ~ ~ ~ {equipment:{offhand:{id:"short_grass",count:1}},drop_chances:{legs:0f},attributes:[{id:"max_health",base:1}]}

  summon wolf ~ ~ ~ {OwnerUUID:"0-0-0-0-1",FallDistance:2f,ActiveEffects:[{Id:1b,ShowParticles:0b}]}
  summon wolf ~ ~ ~ {Owner:[I;0,0,0,1],fall_distance:2.0d,active_effects:[{id:"minecraft:speed",show_particles:0b}]}

  summon mule ~ ~ ~ {Items:[{Slot:2b,id:"stone",Count:1b},{Slot:3b,id:"air",Count:1b}],SaddleItem:{id:"saddle",Count:1b}}
  summon mule ~ ~ ~ {Items:[{Slot:0b,id:"stone",count:1}],equipment:{saddle:{id:"saddle",count:1}},drop_chances:{saddle:2.0f}}

  summon minecraft:boat ~ ~ ~ {Type:"birch",Passengers:[{id:"potion",Potion:{id:"lingering_potion",Count:1b}}]}
  summon minecraft:birch_boat ~ ~ ~ {Passengers:[{id:"lingering_potion",Item:{id:"lingering_potion",count:1}}]}

  summon area_effect_cloud
  summon area_effect_cloud ~ ~ ~ {Duration:0,WaitTime:0,ReapplicationDelay:0,Radius:0.0f}

  summon tnt ~ ~ ~ {Passengers:[{id:"tnt",Fuse:5},{id:"creeper",Fuse:5}]}
  summon tnt ~ ~ ~ {Passengers:[{id:"tnt",fuse:5},{id:"creeper",Fuse:5}],fuse:0s}

  summon fireball ~ ~ ~ {power:[0.0,-0.1,0.0]}
  summon fireball ~ ~ ~ {Motion:[0.0,-0.1,0.0],acceleration_power:0.1d}

  data merge entity @s {Size:2}
  =
  # if this is a phantom

  data merge entity @s {ArmorItems:[{},{},{},{id:"stone",Count:1b}]}
  data merge entity @s {equipment:{head:{id:"stone",count:1}}}
  # no longer empties a slot

  setblock ~ ~ ~ oak_sign{Text2:'{"text":"a"}',Color:"red"}
  setblock ~ ~ ~ oak_sign{front_text:{messages:["",{"text":"a"},"",""],color:"red"}}

  setblock ~ ~ ~ spawner{SpawnData:{id:"cat",CatType:4}}
  setblock ~ ~ ~ spawner{SpawnData:{entity:{id:"cat",variant:"minecraft:british_shorthair"}}}

  setblock ~ ~ ~ chest{Lock:"key"}
  setblock ~ ~ ~ chest{lock:{components:{"minecraft:custom_name":"key"}}}
  # a colour or a style

  setblock ~ ~ ~ command_block{Command:"/give @p stick{a:1}"}
  setblock ~ ~ ~ command_block{Command:"/give @p stick[custom_data={a:1}]"}

  kill @a[nbt={Inventory:[{Slot:103b,tag:{display:{Name:'{"text":"Hat"}'}}}],Dimension:-1}]
  kill @a[nbt={equipment:{head:{components:{"minecraft:custom_name":"Hat"}}},Dimension:"minecraft:the_nether"}]

  kill @a[nbt={Inventory:[{id:"minecraft:stone"}]}]
  =
  # test equipment too

  execute unless entity @s[nbt={SelectedItem:{tag:{Enchantments:[{id:"minecraft:power"}]}}}] run say a
  execute unless data entity @s SelectedItem.components."minecraft:enchantments"."minecraft:power" run say a

  kill @e[nbt={Item:{tag:{Enchantments:[{id:"minecraft:power"}]}}}]
  kill @e[nbt={Item:{components:{"minecraft:enchantments":{"minecraft:power":1}}}}]
  # cannot test for any level
`,
);

testRows(
  '1.20.4..26.2',
  `
  data get entity @s Inventory[{Slot:-106b}].tag.mine[0]
  data get entity @s equipment.offhand.components."minecraft:custom_data".mine[0]

  data get entity @s HandItems[0].tag.Enchantments[{id:"minecraft:fortune"}].lvl
  data get entity @s equipment.mainhand.components."minecraft:enchantments"."minecraft:fortune"

  data modify entity @s Item.tag.Enchantments append value {id:"power",lvl:2s}
  data modify entity @s Item.components."minecraft:enchantments"."minecraft:power" set value 2

  data modify block ~ ~ ~ Items[{tag:{a:1}}].tag.a set value 2
  data modify block ~ ~ ~ Items[{components:{"minecraft:custom_data":{a:1}}}].components."minecraft:custom_data".a set value 2

  data modify block ~ ~ ~ Items[0].tag.BlockEntityTag.Items append value {Slot:1b,id:"stone",Count:1b}
  data modify block ~ ~ ~ Items[0].components."minecraft:container" append value {slot:1,item:{id:"stone",count:1}}

  data modify block ~ ~ ~ Items[{Slot:1b}].tag.display set value {Name:'"a"'}
  data modify block ~ ~ ~ Items[{Slot:1b}].components merge value {"minecraft:custom_name":"a"}
  # became a merge

  execute store result entity @s Item.tag.CustomModelData int 1 run seed
  execute store result entity @s Item.components."minecraft:custom_model_data".floats[0] float 1 run seed

  data remove entity @s Item.tag.CustomModelData
  data remove entity @s Item.components."minecraft:custom_model_data"

  data get entity @s SpawnY
  data get entity @s respawn.pos[1]

  data modify entity @s Item.Count set value 0b
  data modify entity @s Item.count set value 0
  # no longer takes the item away

  data modify entity @s HandItems set from entity @p HandItems
  =
  # another form

  function demo:0 with entity @s SelectedItem.tag
  function demo:0 with entity @s SelectedItem.components."minecraft:custom_data"

  $data modify entity @s Item.tag.$(key) set value $(value)
  $data modify entity @s Item.components."minecraft:custom_data".$(key) set value $(value)

  $summon zombie ~ ~ ~ $(nbt)
  =
  # what the macro argument holds

  data modify storage a:b saved set value {id:"minecraft:stone",Count:1b}
  =
  # looks like an item
`,
);

testRows(
  '1.21.8..26.3',
  `
  data merge block ~ ~ ~ {front_text:{messages:[{selector:"@p"},"","",""]}}
  data merge block ~ ~ ~ {front_text:{messages:[{selector:"@p"},"","",""]},allow_op_features:true}

  data modify block ~ ~ ~ front_text.messages[0] set value {selector:"@p"}
  =
  # allow_op_features

  give @s oak_sign[block_entity_data={id:"sign",is_waxed:1b,front_text:{messages:["a","","",""]}}]
  give @s oak_sign[sign_text_front={messages:["a","","",""]},waxed={}]
`,
);

testRows(
  '1.20.4..1.21.1',
  `
  summon item ~ ~ ~ {Item:{id:"stone"}}
  =
  # still be no item

  effect give @s levitation 1 255
  =
  # gravity
`,
);

test('a storage that holds a copy moves with it, through other storages, and the rest stays', () => {
  const [, , { text, todo }] = upgradedAll('1.20.4..26.2', [
    'data modify storage a:in bag set from block ~ ~ ~ Items',
    'data modify storage a:out one set from storage a:in bag[0]',
    'execute if data storage a:out one.tag{a:1} run data merge storage a:out {one:{Count:2b},own:{Count:1b}}',
  ]);
  expect(text).toBe(
    'execute if data storage a:out one.components{"minecraft:custom_data":{a:1}} run data merge storage a:out {one:{count:2},own:{Count:1b}}',
  );
  expect(todo).toEqual([]);
});

test.each([
  ['modify storage a:b c.held set value {id:"grass"}', 'modify storage a:b c.held set value {id:"short_grass"}'],
  ['modify storage a:b c set value {held:{id:"grass"}}', 'modify storage a:b c set value {held:{id:"short_grass"}}'],
  ['modify storage a:b c.all append value {id:"grass"}', 'modify storage a:b c.all append value {id:"short_grass"}'],
  ['remove storage a:b c.all[{id:"grass"}]', 'remove storage a:b c.all[{id:"short_grass"}]'],
  ['get storage a:b c{held:{id:"grass"}}.own', 'get storage a:b c{held:{id:"short_grass"}}.own'],
  ['modify storage a:b c set value {own:{id:"grass"}}', 'modify storage a:b c set value {own:{id:"grass"}}'],
])('a copy is found wherever a value or a filter reaches it: %s', (old, moved) => {
  const copies = ['c.held set', 'c.all append'].map((way) => `data modify storage a:b ${way} from entity @s Item`);
  expect(upgradedAll('1.20.1..1.20.4', [...copies, `data ${old}`])[2].text).toBe(`data ${moved}`);
});

test('a place that holds copies of two kinds is left, and reported', () => {
  const lines = [
    'data modify storage a:b t set from entity @s Item.tag',
    'data modify storage a:b t set from entity @s Attributes[0]',
    'data get storage a:b t.Damage',
  ];
  const results = upgradedAll('1.20.4..26.2', lines);
  expect(results[2].text).toBe(lines[2]);
  expect(results.map(({ todo }) => /also holds other things/.test(todo))).toEqual([true, true, false]);
});

test('a place that holds itself is settled', () => {
  const lines = [
    'a set from entity @s',
    'a set from storage a:b a.Passengers[0].Item.tag.EntityTag',
    'a set from storage a:b a.Item',
  ];
  const texts = lines.map((line) => `data modify storage a:b ${line}`);
  expect(upgradedAll('1.20.4..26.2', texts)[0].text).toBe(texts[0]);
});

test('what is shown as text, or as a string, is followed to where it is written', () => {
  const { text } = upgraded(
    '1.20.4..26.2',
    [
      `data merge storage a:b {title:'"Hi"',name:"Al",age:3}`,
      'tellraw @a [{"nbt":"title","storage":"a:b","interpret":true},{"nbt":"name","storage":"a:b"},{"nbt":"age","storage":"a:b"}]',
    ].join('\n'),
  );
  expect(text.split('\n')).toEqual([
    'data merge storage a:b {title:"Hi",name:"Al",age:3}',
    'tellraw @a [{"nbt":"title","storage":"a:b","interpret":true},{"nbt":"name","storage":"a:b","interpret":true},{"nbt":"age","storage":"a:b","plain":true}]',
  ]);
});

test('the type of an entity is known from its tag and from the callers of a function', () => {
  const [, called] = upgradedAll('1.20.1..1.20.4', [
    'summon tnt ~ ~ ~ {Tags:["bomb"]}\nexecute as @e[tag=bomb] run function demo:1',
    'data merge entity @s {Fuse:9}',
  ]);
  expect(called).toEqual({ text: 'data merge entity @s {fuse:9}', todo: [] });
});
