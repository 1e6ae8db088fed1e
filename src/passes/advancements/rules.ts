import type { ExampleFiles, Rule } from '../../core/rule.js';

const JOINED = '"criteria": {"joined": {"trigger": "tick"}}';

function advancement(name: string, ...fields: readonly string[]): ExampleFiles {
  return { [`data/demo/advancement/${name}.json`]: `{\n  ${fields.join(',\n  ')}\n}` };
}

export const missingParent: Rule = {
  id: 'missing-parent-advancement',
  severity: 'error',
  summary: 'The parent of an advancement does not exist, or does not load.',
  game: 'The game logs it, and leaves the advancement and all below it out of the tree.',
  example: {
    mc: '1.21.1',
    common: advancement('root', JOINED),
    bad: advancement('first', '"parent": "demo:rot"', JOINED),
    good: advancement('first', '"parent": "demo:root"', JOINED),
  },
};

export const parentCycle: Rule = {
  id: 'advancement-cycle',
  severity: 'error',
  summary: 'An advancement is its own ancestor.',
  game: 'None in the loop ever finds its parent, so the game leaves them and all below them out of the tree.',
  example: {
    mc: '1.21.1',
    common: advancement('first', '"parent": "demo:root"', JOINED),
    bad: advancement('root', '"parent": "demo:first"', JOINED),
    good: advancement('root', JOINED),
  },
};

const TWO_CRITERIA = '"criteria": {"joined": {"trigger": "tick"}, "slept": {"trigger": "slept_in_bed"}}';

export const requirementsMismatch: Rule = {
  id: 'requirements-mismatch',
  severity: 'error',
  summary: 'The `requirements` of an advancement do not name exactly its criteria.',
  game: 'The game refuses an advancement that has no criterion, requires one that it lacks, or leaves one out.',
  example: {
    mc: '1.21.1',
    bad: advancement('first', TWO_CRITERIA, '"requirements": [["joined"]]'),
    good: advancement('first', TWO_CRITERIA, '"requirements": [["joined", "slept"]]'),
  },
};

function root(background: string): ExampleFiles {
  const display = `"display": {"icon": {"id": "flint"}, "title": "Sifter", "description": "", "background": "${background}"}`;
  return advancement('root', display, JOINED);
}

export const badBackground: Rule = {
  id: 'bad-advancement-background',
  severity: 'warning',
  summary: 'The background of an advancement tab is written for another version, or is missing or misplaced.',
  game: 'From 1.21.5 the game adds `textures/` and `.png` itself, and the wrong form shows the missing texture. From 26.3 a visible root must have a background and nothing else may, or the world will not open.',
  example: { mc: '1.21.5', bad: root('minecraft:textures/block/gravel.png'), good: root('minecraft:block/gravel') },
};

const MAIN = 'data/demo/function/main.mcfunction';

export const ungrantedAdvancement: Rule = {
  id: 'ungranted-advancement',
  severity: 'warning',
  summary: 'A shown advancement needs the impossible trigger, and no command grants it.',
  game: 'Players see it, and can never earn it. It is a warning where it has a description and the pack grants two thirds of such advancements, and otherwise info. Roots, hidden advancements and those with neither a toast nor an announcement are left alone.',
  example: {
    mc: '1.21.1',
    common: {
      'data/demo/advancement/won.json':
        '{"parent": "story/root", "criteria": {"won": {"trigger": "impossible"}},\n "display": {"icon": {"id": "apple"}, "title": "Won", "description": ""}}',
    },
    bad: { [MAIN]: 'say you won' },
    good: { [MAIN]: 'advancement grant @s only demo:won' },
  },
};

function trigger(name: string, event: string): Record<string, string> {
  const text = `{"criteria": {"done": {"trigger": "${event}"}}, "rewards": {"function": "demo:${name}"}}`;
  return { [`data/demo/advancement/${name}.json`]: text };
}

export const unrevokedTrigger: Rule = {
  id: 'unrevoked-trigger',
  severity: 'warning',
  summary: 'A reward function revokes another advancement than the one that runs it, and nothing revokes its own.',
  game: 'Its own advancement stays earned, so the trigger works once for each player and never again.',
  example: {
    mc: '1.21.1',
    common: {
      ...trigger('eat', 'consume_item'),
      ...trigger('sleep', 'slept_in_bed'),
      'data/demo/function/eat.mcfunction': 'advancement revoke @s only demo:eat',
    },
    bad: { 'data/demo/function/sleep.mcfunction': 'advancement revoke @s only demo:eat' },
    good: { 'data/demo/function/sleep.mcfunction': 'advancement revoke @s only demo:sleep' },
  },
};
