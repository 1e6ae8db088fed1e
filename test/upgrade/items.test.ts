import { testRows } from './function-support.js';

testRows(
  '1.20.4..1.20.6',
  String.raw`
  give @s bow{Damage:3, mine: 1b, display:{Name:'"A"',color:5},HideFlags:68,Unbreakable:1} 2
  give @s bow[damage=3,custom_data={mine: 1b},custom_name='"A"',dyed_color={rgb:5,show_in_tooltip:false},unbreakable={show_in_tooltip:false}] 2

  give @s stick{Enchantments:[{}],RepairCost:0}
  give @s stick[enchantment_glint_override=true]

  give @s stick{Enchantments:[{id:"sweeping",lvl:300s},{id:"sharpnes",lvl:1s}]}
  give @s stick[enchantments={levels:{"minecraft:sweeping_edge":255}}]
  # minecraft:sharpnes was removed

  give @s stick{title:"mine",NoAI:1b,EntityTag:{a:1}}
  give @s stick[custom_data={title:"mine",NoAI:1b,EntityTag:{a:1}}]

  give @s cod_bucket{NoAI:1b,mine:1}
  give @s cod_bucket[bucket_entity_data={NoAI:1b},custom_data={mine:1}]

  give @s cow_spawn_egg{EntityTag:{Leash:{X:1,Y:2,Z:3}}}
  give @s cow_spawn_egg[entity_data={id:"minecraft:cow",leash:[I;1,2,3]}]

  give @s red_shulker_box{BlockEntityTag:{Items:[{Slot:4b,id:"scute",Count:2b}],Lock:"k",CustomName:'"n"'}}
  give @s red_shulker_box[lock="k",container=[{slot:4,item:{id:"turtle_scute",count:2}}],block_entity_data={id:"minecraft:shulker_box",CustomName:'"n"'}]

  give @s shield{BlockEntityTag:{Base:14,Patterns:[{Pattern:"cre",Color:15}]}}
  give @s shield[banner_patterns=[{pattern:"minecraft:creeper",color:"black"}],base_color="red"]

  give @s player_head{SkullOwner:{Id:[I;1,2,3,4],Properties:{textures:[{Value:"v"}]}}}
  give @s player_head[profile={id:[I;1,2,3,4],properties:[{name:"textures",value:"v"}],name:""}]

  give @s firework_rocket{Fireworks:{Flight:2,Explosions:[{Type:3b,Trail:1b},{}]}}
  give @s firework_rocket[fireworks={flight_duration:2b,explosions:[{shape:"creeper",has_trail:1b},{shape:"small_ball"}]}]

  give @s compass{LodestonePos:{X:1,Y:2,Z:3},LodestoneDimension:"the_end"}
  give @s compass[lodestone_tracker={target:{pos:[I;1,2,3],dimension:"the_end"}}]

  give @s written_book{title:"a",pages:["plain",'{"text":"x"}']}
  give @s written_book[written_book_content={title:"a",pages:[{raw:"\"plain\""},{raw:'{"text":"x"}'}],author:""}]

  give @s oak_stairs{BlockStateTag:{waterlogged:1b},CanPlaceOn:["#logs[axis=y]"]}
  give @s oak_stairs[block_state={waterlogged:"true"},can_place_on={predicates:[{blocks:"#logs",state:{axis:"y"}}]}]

  give @s stick{AttributeModifiers:[{AttributeName:"generic.luck",Amount:1}]}
  give @s stick[attribute_modifiers={modifiers:[]}]
  # it had no UUID

  give @s iron_axe{HideFlags:2}
  give @s iron_axe
  # own modifiers

  clear @s #planks{a:1,Enchantments:[{id:"minecraft:power"}],CustomModelData:3} 1
  clear @s #planks[custom_model_data=3,custom_data~{a:1},enchantments~[{enchantment:"minecraft:power"}]] 1

  clear @s firework_rocket{Fireworks:{Explosions:[{Flicker:1b}]}}
  clear @s firework_rocket[fireworks~{explosions:{contains:[{has_twinkle:1b}]}}]

  clear @s barrel{BlockEntityTag:{Items:[{id:"minecraft:egg",tag:{a:1}}]}}
  clear @s barrel[container~{items:{contains:[{items:"minecraft:egg",predicates:{"minecraft:custom_data":{a:1}}}]}}]

  clear @s stick{display:{Lore:['"a"']}}
  clear @s stick[lore=['"a"']]
  # must now match as a whole
`,
);

testRows(
  '1.20.4..26.2',
  `
  give @s iron_axe{HideFlags:6,Unbreakable:1b,code:007}
  give @s iron_axe[tooltip_display={hidden_components:["minecraft:attribute_modifiers","minecraft:unbreakable"]},unbreakable={},custom_data={code:"007"}]

  give @s axolotl_bucket{Variant:4,NoAI:1b}
  give @s axolotl_bucket[bucket_entity_data={NoAI:1b},axolotl/variant="blue"]

  give @s tropical_fish_bucket{BucketVariantTag:234946817}
  give @s tropical_fish_bucket[tropical_fish/pattern="stripey",tropical_fish/base_color="orange",tropical_fish/pattern_color="red"]

  give @s stick{AttributeModifiers:[{AttributeName:"generic.luck",UUID:[I;1,2,3,-1],Amount:1,Operation:2}]}
  give @s stick[attribute_modifiers=[{type:"luck",id:"minecraft:00000001-0000-0002-0000-0003ffffffff",amount:1,operation:"add_multiplied_total"}]]

  $give @s $(id){CustomModelData:$(m),a:$(b),display:{Name:'{"text":"$(n)"}'}} $(c)
  $give @s $(id)[custom_model_data={floats:[$(m)f]},custom_data={a:$(b)},custom_name={"text":"$(n)"}] $(c)

  $give @s stick$(nbt)
  =
  # pass components
`,
);

testRows(
  '1.21.1..26.3',
  `
  give @s paper[food={nutrition:1,saturation:1,eat_seconds:3,using_converts_to:{id:"chain"}}]
  give @s paper[food={nutrition:1,saturation:1},consumable={consume_seconds:3},use_remainder={id:"iron_chain"}]

  give @s paper[minecraft:food={nutrition:1,saturation:1}, !fire_resistant]
  give @s paper[minecraft:food={nutrition:1,saturation:1}, consumable={}, !damage_resistant]

  give @s potion[hide_additional_tooltip={},enchantments={levels:{power:0,flame:1}}]
  give @s potion[enchantments={flame:1},tooltip_display={hidden_components:["minecraft:potion_contents"]}]

  execute if items entity @s weapon *[custom_model_data=3,!fire_resistant|custom_name='{"text":"a"}',potion_contents~"water"]
  execute if items entity @s weapon *[custom_model_data={floats:[3.0f]},!damage_resistant|custom_name="a",potion_contents~{potions:"water"}]

  give @s decorated_pot[pot_decorations=["brick","arms_up_pottery_sherd"]]
  give @s decorated_pot[pot_decorations={back:{id:"brick"},left:{id:"arms_up_pottery_sherd"}}]
`,
);

testRows(
  '1.13.2..1.20.4',
  String.raw`
  give @s potion{display:{Lore:["a"]},CustomPotionEffects:[{Id:10,Amplifier:1},{Id:99}]}
  give @s potion{display:{Lore:["{\"text\":\"a\"}"]},custom_potion_effects:[{id:"minecraft:regeneration",amplifier:1}]}

  give @s stone{AttributeModifiers:[{AttributeName:"generic.maxHealth",UUIDMost:1L,UUIDLeast:-2L}]}
  give @s stone{AttributeModifiers:[{AttributeName:"generic.max_health",UUID:[I;0,1,-1,-2]}]}
`,
);
