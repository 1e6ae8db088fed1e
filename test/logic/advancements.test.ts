import { expect, test } from 'vitest';
import { judge } from './support.js';

const path = (name) => `data/demo/advancement/${name}.json`;
const display = { icon: { id: 'apple' }, title: 'Goal', description: 'Do it' };
const goal = (parent, more = {}) => ({
  parent,
  display: { ...display, ...more },
  criteria: { a: { trigger: 'impossible' } },
});
const grant = (rest) => `advancement grant @s ${rest}`;

test.each([
  ['nothing', [], {}, true],
  ['a command', [grant('only demo:last')], {}, false],
  ['a command for all below its parent', [grant('from demo:second')], {}, false],
  ['a macro', [`$${grant('only demo:$(name)')}`], {}, false],
  [
    'a click',
    [`tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"/${grant('only demo:last')}"}}`],
    {},
    false,
  ],
  ['nothing, as it is a sign', [], { show_toast: false, announce_to_chat: false }, false],
])('a goal that %s grants', async (_name, lines, more, isReported) => {
  const found = await judge({
    [path('first')]: goal('story/root'),
    [path('second')]: goal('demo:first'),
    [path('last')]: goal('demo:second', more),
    main: [grant('until demo:second'), ...lines],
  });
  expect(found).toMatch(isReported ? /^\d+ warning ungranted-advancement$/ : /^$/);
});

const trigger = (name) => ({
  [path(name)]: { criteria: { a: { trigger: 'tick' } }, rewards: { function: `demo:${name}` } },
});
const revoke = (name) => `advancement revoke @s only demo:${name}`;

test.each([
  ['only the other', {}, '1 warning unrevoked-trigger'],
  ['the other, which revokes it in turn', { eat: revoke('sleep') }, ''],
  ['the other, and something else revokes it', { reset: revoke('sleep') }, ''],
])('a reward that revokes %s', async (_name, others, expected) => {
  const files = { ...trigger('eat'), ...trigger('sleep'), eat: revoke('eat'), sleep: revoke('eat') };
  expect(await judge({ ...files, ...others })).toBe(expected);
});
