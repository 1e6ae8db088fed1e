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
