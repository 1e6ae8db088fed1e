/** Every command of every release, in the notation of `syntax/commands/notation.ts`. */
import { GAME_RULES } from './game-rules.js';

/** An id of a registry that the game has come to know while parsing. */
function keyed(name: string, registry: string, since: string): string {
  return `(<${name}:id(${registry})>@..${since} | <${name}:resource_key(${registry})>@${since}..)`;
}

/** An id, in whose place the thing itself may be written since 1.20.5. */
function inlinable(name: string, parser: string, registry: string): string {
  return `(<${name}:id(${registry})>@..1.20.5 | <${name}:${parser}(${registry})>@1.20.5..)`;
}

/** 1.19.3 replaced the parsers of single registries with one. */
function builtIn(name: string, oldParser: string, registry: string): string {
  return `(<${name}:${oldParser}(${registry})>@..1.19.3 | <${name}:resource(${registry})>@1.19.3..)`;
}

/** 1.19.3 gave the name `resource` to a parser that looks ids up, and renamed the one that does not. */
function placeable(name: string, registry: string): string {
  return `(<${name}:resource(${registry})>@..1.19.3 | <${name}:resource_key(${registry})>@1.19.3..)`;
}

function duration(name: string, since: string): string {
  return `(<${name}:int(0..)>@..${since} | <${name}:time>@${since}..)`;
}

function dataHolder(role: 'source' | 'target'): string {
  return `(block <${role}Pos:block_pos> | entity <${role}:entity> | storage@1.15.. <${role}:id(storage)>)`;
}

const ADVANCEMENT = keyed('advancement', 'advancement', '1.21.2');
const BOSSBAR = '<id:id(bossbar)>';
const STOPWATCH = '<id:id(stopwatch)>';
const EFFECT = `(${builtIn('effect', 'mob_effect', 'mob_effect')}@..26.4 | <effect:resource_or_tag(mob_effect)>@26.4..)`;
const GAME_MODE = '((survival | creative | adventure | spectator)@..1.19.3 | <gamemode>@1.19.3..)';
const SOUND_SOURCE =
  '(master | music | record | weather | block | hostile | neutral | player | ambient | voice | ui@1.21.6..)';
const FACING = 'facing (entity <facingEntity:entity> [<facingAnchor:entity_anchor>] | <facingLocation:vec3>)';
const SPAWN_ANGLE = '(<angle>@1.16.2..1.21.9 | <rotation>@1.21.9..)';
const NUMBER_FORMAT = '[blank | fixed <contents:component> | styled <style>]';
const SCORES = '<targets:holders> <objective>';
const MODIFIER_KEY = '(<uuid>@..1.21 | <id>@1.21..)';
const ITEM_MODIFIER = inlinable('modifier', 'loot_modifier', 'item_modifier');
const LOOT_TABLE = inlinable('loot_table', 'loot_table', 'loot_table');
const LOOT_TOOL = '<pos:block_pos> [mainhand | offhand | <tool:item_stack>]';
const SLOTS = '(<slots:item_slots>@..26.3 | <slots:slot_source(slot_source)>@26.3..)';
const ITEM_HOLDER = '(block <pos:block_pos> | entity <targets:entities>)';
const ITEM_SLOTS = `${ITEM_HOLDER} (<slot:item_slot>@..26.3 | <slots:slot_source(slot_source)>@26.3..)`;
const COMPUTE_CONTEXT = '(default | block <computePos:block_pos> | entity <computeTarget:entity>)';
const FLOAT_PROVIDER = 'float <provider:context_float_provider(context_float_provider)>';
const INT_PROVIDER = 'integer <provider:context_int_provider(context_int_provider)>';
const TIMELINE = 'time | <timeline:resource(timeline)> [repetition]';
const TIME_SHIFT = '<time(-2147483648..)>';
const CLOCK_CONTROL = 'pause | resume | rate <rate:float(0.00001..1000)>';
const TESTS = '<tests:resource_selector(test_instance)>';
const TEST_RUNS = '<numberOfTimes:int(0..)> [<untilFailed:bool> [<rotationSteps:int> [<testsPerRow:int>]]]';

const CONDITION = `
  block <pos:block_pos> <block:block_predicate>
  | blocks <start:block_pos> <end:block_pos> <destination:block_pos> (all | masked)
  | entity <entities>
  | score <target:holder> <targetObjective:objective>
      (("<" | "<=" | = | >= | >) <source:holder> <sourceObjective:objective> | matches <range:int_range>)
  | data@1.14.. ${dataHolder('source')} <path:nbt_path>
  | predicate@1.15.. ${inlinable('predicate', 'loot_predicate', 'predicate')}
  | biome@1.19.3.. <pos:block_pos> <biome:resource_or_tag(worldgen/biome)>
  | dimension@1.19.4.. <dimension>
  | loaded@1.19.4.. <pos:block_pos>
  | items@1.20.5.. (block <pos:block_pos> | entity <entities>) ${SLOTS} <item_predicate>
  | stopwatch@1.21.11.. ${STOPWATCH} <range:float_range>
  | slots@26.3.. (block <source:block_pos> | entity <source:entities>) ${SLOTS}`;

const EXECUTE = `
  run -> | (if | unless) ((${CONDITION}) [->execute] | function@1.20.3.. <name:function> ->execute)
  | ( align <axes:swizzle>
    | anchored <anchor:entity_anchor>
    | (as | at) <targets:entities>
    | facing (<pos:vec3> | entity <targets:entities> <anchor:entity_anchor>)
    | in <dimension>
    | on@1.19.4.. (attacker | controller | leasher | origin | owner | passengers | target | vehicle)
    | positioned (<pos:vec3> | as <targets:entities> | over@1.19.4.. <heightmap>)
    | rotated (<rot:rotation> | as <targets:entities>)
    | store (result | success) (score ${SCORES} | bossbar ${BOSSBAR} (max | value)
        | ${dataHolder('target')} <path:nbt_path> (byte | short | int | long | float | double) <scale:double>)
    | summon@1.19.4.. <entity:resource(entity_type)>
    ) ->execute`;

export const COMMANDS: Readonly<Record<string, string>> = {
  advancement: `(grant | revoke) <targets:players>
    (everything | (from | through | until) ${ADVANCEMENT} | only ${ADVANCEMENT} [<criterion:greedy>])`,
  'attribute@1.16..': `<target:entity> (<attribute:id(attribute)>@..1.18.2 | <attribute:resource(attribute)>@1.18.2..)
    ( get [<scale:double>]
    | base (get [<scale:double>] | set <value:double> | reset@1.21.4..)
    | modifier (remove ${MODIFIER_KEY} | value get ${MODIFIER_KEY} [<scale:double>]
      | add (<uuid>@..1.21 <name:phrase> | <id>@1.21..) <value:double>
        ((add | multiply | multiply_base)@..1.20.5 | (add_value | add_multiplied_base | add_multiplied_total)@1.20.5..)))`,
  'ban!3': '<targets:game_profile> [<reason:message>]',
  'ban-ip!3': '<target:word> [<reason:message>]',
  'banlist!3': '[ips | players]',
  bossbar: `list | add ${BOSSBAR} <name:component> | remove ${BOSSBAR} | get ${BOSSBAR} (max | players | value | visible)
    | set ${BOSSBAR} (color (blue | green | pink | purple | red | white | yellow) | max <max:int(1..)>
      | name <name:component> | players [<targets:players>] | value <value:int(0..)> | visible <visible:bool>
      | style (progress | notched_6 | notched_10 | notched_12 | notched_20))`,
  clear: '[<targets:players> [<item:item_predicate> [<maxCount:int(0..)>]]]',
  clone: `[from <sourceDimension:dimension>]@1.19.4.. <begin:block_pos> <end:block_pos>
    [to <targetDimension:dimension>]@1.19.4.. <destination:block_pos> [strict]@1.21.5..
    [(replace | masked | filtered <filter:block_predicate>) [force | move | normal]]`,
  'compute@26.3..': `${COMPUTE_CONTEXT} (${FLOAT_PROVIDER} [<scale:float>] | ${INT_PROVIDER})`,
  'damage@1.19.4..': `<target:entity> <amount:float(0..)>
    [<damageType:resource(damage_type)> [at <location:vec3> | by <entity> [from <cause:entity>]]]`,
  data: `get ${dataHolder('target')} [<path:nbt_path> [<scale:double>]]
    | merge ${dataHolder('target')} <nbt:compound>
    | remove ${dataHolder('target')} <path:nbt_path>
    | modify@1.14.. ${dataHolder('target')} <targetPath:nbt_path> (append | insert <index:int> | merge | prepend | set)
      ( value <value:nbt_tag>
      | from ${dataHolder('source')} [<sourcePath:nbt_path>]
      | string@1.19.4.. ${dataHolder('source')}
        [<sourcePath:nbt_path> [<start:int(0..)>@..1.20 [<end:int(0..)>] | <start:int>@1.20.. [<end:int>]]]
      | compute@26.3.. ${COMPUTE_CONTEXT} (${FLOAT_PROVIDER} | ${INT_PROVIDER}))`,
  datapack: `list [available | enabled] | disable <name:phrase>
    | enable <name:phrase> [first | last | (before | after) <existing:phrase>]
    | create!4@1.21.6.. <id:phrase> <description:component>`,
  'debug!3': 'start | stop | report@1.14..1.17 | function@1.17.. <name:function>',
  defaultgamemode: GAME_MODE,
  'deop!3': '<targets:game_profile>',
  'dialog@1.21.6..': 'clear <targets:players> | show <targets:players> <dialog(dialog)>',
  difficulty: '[peaceful | easy | normal | hard]',
  effect: `clear (()@1.15.. | <targets:entities> [${EFFECT}])
    | give <targets:entities> ${EFFECT}
      [(<seconds:int(1..1000000)> | infinite@1.19.4..) [<amplifier:int(0..255)> [<hideParticles:bool>]]]`,
  enchant: `<targets:entities> ${builtIn('enchantment', 'item_enchantment', 'enchantment')} [<level:int(0..)>]`,
  execute: EXECUTE,
  experience: `(add <targets:players> <amount:int> | set <targets:players> <amount:int(0..)>) [levels | points]
    | query <targets:player> (levels | points)`,
  'fetchprofile@1.21.9..': 'id <id:uuid> | name <name:greedy> | entity@26.1.. <entity>',
  fill: `<from:block_pos> <to:block_pos> <block:block_state> [destroy | hollow | keep | outline | strict@1.21.5..
    | replace [<filter:block_predicate> [destroy | hollow | outline | strict]@1.21.5..]]`,
  'fillbiome@1.19.3..': `<from:block_pos> <to:block_pos> <biome:resource(worldgen/biome)>
    [replace <filter:resource_or_tag(worldgen/biome)>]`,
  'forceload@1.13.1..': `add <from:column_pos> [<to:column_pos>] | query [<pos:column_pos>]
    | remove (all | <from:column_pos> [<to:column_pos>])`,
  function: `<name:function> [<arguments:compound> | with ${dataHolder('source')} [<path:nbt_path>]]@1.20.2..`,
  gamemode: `${GAME_MODE} [<target:players>]`,
  gamerule: GAME_RULES,
  give: '<targets:players> <item:item_stack> [<count:int(1..)>]',
  help: '[<command:greedy>]',
  'item@1.17..': `modify ${ITEM_SLOTS} ${ITEM_MODIFIER}
    | (replace | (fill | override)@26.3..) ${ITEM_SLOTS}
      ( with <item:item_stack> [<count:int(1..64)>@..1.20.5 | <count:int(1..99)>@1.20.5..]
      | from (block <source:block_pos> | entity (<source:entity>@..26.3 | <source:entities>@26.3..))
        (<sourceSlot:item_slot>@..26.3 | <sourceSlots:slot_source(slot_source)>@26.3..) [${ITEM_MODIFIER}])`,
  'jfr!4@1.18..': 'start | stop',
  'kick!3': '<targets:players> [<reason:message>]',
  kill: '()@1.15.. | <targets:entities>',
  list: '[uuids]',
  locate: `( Buried_Treasure | Desert_Pyramid | EndCity | Fortress | Igloo | Jungle_Pyramid | Mansion | Mineshaft | Monument
      | Ocean_Ruin | Pillager_Outpost@1.14.. | Shipwreck | Stronghold | Swamp_Hut | Village)@..1.16
    | ( bastion_remnant | buried_treasure | desert_pyramid | endcity | fortress | igloo | jungle_pyramid | mansion
      | mineshaft | monument | nether_fossil | ocean_ruin | pillager_outpost | ruined_portal | shipwreck | stronghold
      | swamp_hut | village)@1.16..1.18.2
    | <structure:resource_or_tag(worldgen/configured_structure_feature)>@1.18.2..1.19
    | ( biome <biome:resource_or_tag(worldgen/biome)> | poi <poi:resource_or_tag(point_of_interest_type)>
      | structure (<structure:resource_or_tag(worldgen/structure)>@..1.19.3
        | <structure:resource_or_tag_key(worldgen/structure)>@1.19.3..))@1.19..`,
  'locatebiome@1.16..1.19': '<biome:id(worldgen/biome)>@..1.18.2 | <biome:resource_or_tag(worldgen/biome)>@1.18.2..',
  'loot@1.14..': `( give <players> | insert <targetPos:block_pos> | spawn <targetPos:vec3>
    | replace (block <targetPos:block_pos> | entity <entities>) <slot:item_slot> [<count:int(0..)>])
    (fish ${LOOT_TABLE} ${LOOT_TOOL} | kill <target:entity> | loot ${LOOT_TABLE} | mine ${LOOT_TOOL})`,
  me: '<action:greedy>@..1.19 | <action:message>@1.19..',
  msg: '<targets:players> <message>',
  'op!3': '<targets:game_profile>',
  'pardon!3': '<targets:game_profile>',
  'pardon-ip!3': '<target:word>',
  particle: `<name:particle>
    [<pos:vec3> [<delta:vec3> <speed:float(0..)> <count:int(0..)> [(force | normal) [<viewers:players>]]]]`,
  'perf!4@1.17..': 'start | stop',
  'place@1.19..': `( feature (${placeable('feature', 'worldgen/feature')}@..26.3 | <feature(worldgen/feature)>@26.3..)
      | structure ${placeable('structure', 'worldgen/structure')}) [<pos:block_pos>]
    | jigsaw ${placeable('pool', 'worldgen/template_pool')} <target:id>
      (<max_depth:int(1..7)>@..1.20.5 | <max_depth:int(1..20)>@1.20.5..) [<position:block_pos>]
    | template <template:id(structure)> [<pos:block_pos> [<rotation:template_rotation> [<mirror:template_mirror>
      [<integrity:float(0..1)> [<seed:int> [strict]@1.21.5..]]]]]`,
  'placefeature@1.18.2..1.19': '<feature:resource(worldgen/feature)> [<pos:block_pos>]',
  playsound: `<sound:id(sound_event)> (()@1.20.5.. | ${SOUND_SOURCE} (()@1.20.5..
    | <targets:players> [<pos:vec3> [<volume:float(0..)> [<pitch:float(0..2)> [<minVolume:float(0..1)>]]]]))`,
  'posteffect@26.3..': `(add | remove) <targets:players> <posteffect:id> | clear <targets:players>
    | list <target:player>`,
  'publish!4': `[<port:int(0..65535)>@..1.19.3
    | <allowCommands:bool>@1.19.3.. [(<gamemode>@..26.3 [<port:int(0..65535)>] | <port:int(0..65535)>@26.3..)]]`,
  'random@1.20.2..': `(roll | value) <range:int_range> [<sequence:id>]
    | reset (* | <sequence:id>) [<seed:int> [<includeWorldSeed:bool> [<includeSequenceId:bool>]]]`,
  recipe: `(give | take) <targets:players> (* | ${keyed('recipe', 'recipe', '1.21.2')})`,
  reload: '',
  'replaceitem@..1.17': `${ITEM_HOLDER} <slot:item_slot> <item:item_stack> [<count:int(1..64)>]`,
  'return@1.20..': '<value:int> | (fail | run ->)@1.20.3..',
  'ride@1.19.4..': '<target:entity> (dismount | mount <vehicle:entity>)',
  'rotate@1.21.2..': `<target:entity> (<rotation> | ${FACING})`,
  'save-all!4': '[flush]',
  'save-off!4': '',
  'save-on!4': '',
  say: '<message>',
  'schedule@1.14..': `function <function> <time> [append | replace]@1.15..
    | clear@1.15.. (<function:greedy>@..26.3 | <function:id(function)>@26.3..)`,
  scoreboard: `objectives
      ( list | add <objective:word> <criteria:objective_criteria> [<displayName:component>] | remove <objective>
      | setdisplay <slot:scoreboard_slot> [<objective>]
      | modify <objective> (displayname <displayName:component> | rendertype (hearts | integer)
        | (displayautoupdate <value:bool> | numberformat ${NUMBER_FORMAT})@1.20.3..))
    | players
      ( list [<target:holder>] | get <target:holder> <objective> | set ${SCORES} <score:int>
      | (add | remove) ${SCORES} <score:int(0..)> | enable ${SCORES} | reset <targets:holders> [<objective>]
      | operation <targets:holders> <targetObjective:objective> <operation> <source:holders> <sourceObjective:objective>
      | display@1.20.3.. (name ${SCORES} [<name:component>] | numberformat ${SCORES} ${NUMBER_FORMAT}))`,
  seed: '',
  setblock: '<pos:block_pos> <block:block_state> [destroy | keep | replace | strict@1.21.5..]',
  'setidletimeout!3': '<minutes:int(0..)>',
  setworldspawn: `[<pos:block_pos> [${SPAWN_ANGLE}]]`,
  spawnpoint: `[<targets:players> [<pos:block_pos> [${SPAWN_ANGLE}]]]`,
  'spectate@1.15..': '[<target:entity> [<player>]]',
  spreadplayers: `<center:vec2> <spreadDistance:float(0..)> <maxRange:float(1..)>
    [under (<maxHeight:int(0..)>@..1.18.2 | <maxHeight:int>@1.18.2..)]@1.16.. <respectTeams:bool> <targets:entities>`,
  'stop!4': '',
  stopsound: `<targets:players> [* <sound:id(sound_event)> | ${SOUND_SOURCE} [<sound:id(sound_event)>]]`,
  'stopwatch@1.21.11..': `(create | remove | restart) ${STOPWATCH} | query ${STOPWATCH} [<scale:double>]`,
  summon: `${builtIn('entity', 'entity_summon', 'entity_type')} [<pos:vec3> [<nbt:compound>]]`,
  'swing@26.1..': `[<targets:entities>
    [(mainhand | offhand) [<animation:swing_animation> [<duration:time(1..)>]]@26.3..]]`,
  tag: '<targets:entities> (list | (add | remove) <name:word>)',
  team: `list [<team>] | add <team:word> [<displayName:component>] | (empty | remove) <team>
    | join <team> [<members:holders>] | leave <members:holders>
    | modify <team> (displayName <displayName:component> | prefix <prefix:component> | suffix <suffix:component>
      | color (<value:color>@..26.2 | (reset | <value:team_color>)@26.2..)
      | (friendlyFire | seeFriendlyInvisibles) <allowed:bool>
      | collisionRule (always | never | pushOtherTeams | pushOwnTeam)
      | (deathMessageVisibility | nametagVisibility) (always | never | hideForOtherTeams | hideForOwnTeam))`,
  'teammsg@1.14..': '<message>',
  teleport: `<targets:entities> (<location:vec3> [<rotation> | ${FACING}] | <destination:entity>)
    | <location:vec3> | <destination:entity>`,
  tell: '->msg',
  tellraw: '<targets:players> <message:component>',
  'test@1.21.5..': `clearall [<radius:int>] | clearthat | clearthese | resetclosest | resetthat | resetthese | stop
    | create <id> [<width:int> [<height:int> <depth:int>]] | (locate | verify) ${TESTS} | pos [<var:word>]
    | run ${TESTS} [${TEST_RUNS}] | runmultiple ${TESTS} [<amount:int>]
    | (runclosest | runthat | runthese) [<numberOfTimes:int(0..)> [<untilFailed:bool>]]
    | runfailed [<onlyRequiredTests:bool>] [${TEST_RUNS}]`,
  'tick!3@1.20.3..': `freeze | query | unfreeze | rate <rate:float(1..10000)> | sprint (stop | <time(1..)>)
    | step [stop | <time(1..)>]`,
  time: `add (${duration('time', '1.14')}@..26.1 | ${TIME_SHIFT}@26.1..)
    | set ((day | noon | night | midnight)@..26.1 | ${duration('time', '1.14')} | <timemarker:id>@26.1..)
    | query (gametime | (day | daytime)@..26.1 | (${TIMELINE})@26.1..)
    | (${CLOCK_CONTROL} | of <clock:resource(world_clock)>
      (add ${TIME_SHIFT} | set (<time> | <timemarker:id>) | query (${TIMELINE}) | ${CLOCK_CONTROL}))@26.1..`,
  title: `<targets:players> (clear | reset | (title | subtitle | actionbar) <title:component>
    | times ${duration('fadeIn', '1.19.4')} ${duration('stay', '1.19.4')} ${duration('fadeOut', '1.19.4')})`,
  'tm@1.14..': '->teammsg',
  tp: '->teleport',
  'transfer!3@1.20.5..': '<hostname:phrase> [<port:int(1..65535)> [<players>]]',
  trigger: '<objective> [(add | set) <value:int>]',
  'unpublish!4@26.2..': '',
  'version@1.21.6..': '',
  w: '->msg',
  'waypoint@1.21.6..': `list | modify <waypoint:entity> (style (reset | set <style:id>)
    | color (reset | hex <color:hex_color> | <color>@..26.2 | <color:team_color>@26.2..))`,
  weather: '(clear | rain | thunder) [<duration:int(0..1000000)>@..1.19.4 | <duration:time(1..)>@1.19.4..]',
  'whitelist!3': 'on | off | list | reload | (add | remove) <targets:game_profile>',
  worldborder: `get | center <pos:vec2>
    | (add | set) (<distance:float(-60000000..60000000)>@..1.17 | <distance:double(-59999968..59999968)>@1.17..)
      [${duration('time', '1.21.11')}]
    | damage (amount <damagePerBlock:float(0..)> | buffer <distance:float(0..)>)
    | warning (distance <distance:int(0..)> | time ${duration('time', '1.21.11')})`,
  xp: '->experience',
};
