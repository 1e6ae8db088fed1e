import { testClean, testFaults } from './table.js';

testFaults([
  ['1.20.1', 'give @s bow{Enchantments:[{id:"powr",lvl:1}]}', 'warning missing-reference', 'minecraft:power'],
  ['1.20.1', 'give @s bow{Unbreakable:"true"}', 'warning ignored-value', 'remove the quotes'],
  ['1.20.4', 'give @s potion{CustomPotionEffects:[]}', 'warning unknown-key', 'custom_potion_effects'],
  ['1.20.1', 'give @s pig_spawn_egg{EntityTag:{NoAi:1b}}', 'warning unknown-key', 'NoAI'],
  ['1.21.1', 'give @s stick[max_damage=5]', 'error invalid-value', 'max_stack_size to 1'],
  ['1.21.1', 'give @s bow[max_stack_size=2]', 'error invalid-value', 'stack to 2'],
  ['1.21.4', 'give @s bow[enchantments={power:0}]', 'error invalid-value', '1 to 255'],
  ['1.21.5', 'give @s bow[enchantments={levels:{power:1}}]', 'error wrong-type', 'no longer'],
  ['1.21.5', 'give @s bow[unbreakable={show_in_tooltip:false}]', 'warning unknown-key', 'tooltip_display'],
  ['1.21.4', 'give @s stick[custom_model_data=3]', 'error wrong-type', 'floats'],
  ['1.21.1', 'give @s bundle[bundle_contents=[{id:"air"}]]', 'error invalid-value', 'air'],
  ['1.21.1', 'give @s bundle[bundle_contents=[{id:"bow",components:{glider:{}}}]]', 'error unknown-id', '1.21.2'],
  ['1.21.1', 'give @s pig_spawn_egg[entity_data={NoAI:1b}]', 'error missing-field', '"id"'],
  ['1.21.1', 'give @s pig_spawn_egg[entity_data={id:"pig",Sadle:1b}]', 'warning unknown-key', 'Saddle'],
  ['1.21.1', 'give @s chest[container_loot={loot_table:"chests/iglo_chest"}]', 'warning missing-reference', 'igloo'],
  ['1.21.1', 'clear @s *[damage~{durabilty:1}]', 'warning unknown-key', 'durability'],
  ['1.21.1', 'clear @s *[count~"many"]', 'error wrong-type', 'count'],
  ['1.21.1', 'particle dust{color:[1,0,0],scale:5} ~ ~ ~', 'error invalid-value', '0.01 to 4'],
  ['1.21.1', 'particle dust{color:255,scale:1} ~ ~ ~', 'error wrong-type', 'list'],
  ['1.21.9', 'particle flash ~ ~ ~', 'error missing-field', 'color'],
  ['1.21.1', 'loot give @s loot {pools:[{entries:[]}]}', 'error missing-field', 'rolls'],
]);

testClean([
  ['1.20.1', 'give @s stick{title:1,map:"mine",Enchantments:[{id:"glint_only"},{}]}'],
  ['1.20.1', 'clear @s stick{display:{mine:1b}}'],
  ['1.21.1', 'give @s bow[max_stack_size=2,!max_damage]'],
  ['1.21.1', 'give @s bow[enchantments={}]'],
  ['1.21.1', 'give @s bundle[bundle_contents=[{id:"bow",components:{"!max_damage":{},"create:charge":3}}]]'],
  ['1.21.4', 'particle dust{color:255,scale:1} ~ ~ ~'],
  ['1.21.8', 'particle flash ~ ~ ~'],
  ['1.21.11', 'clear @s *[food~{}]'],
  ['26.1', 'give @s apple[use_remainder=stick]'],
  ['1.21.1', '$give @s stick[max_damage=5,max_stack_size=$(size),food={$(food)}]'],
]);
