import { expect } from 'vitest';

const WORDS = [
  ['start', /will not open|will not start|refuses to start|refuses the modpack|reload fails|reload never ends/],
  ['pack', /skips the whole pack|does not see it as a pack/],
  ['run', /^(?:the function|it) loads, but .*fails|^the call fails|when it is used$/],
  ['file', /^the game drops (?:this|the whole)/],
];

/** Every test that lints also holds an error's `impact` to the words of its `effect`. */
export function expectImpactToFitEffect({ severity, rule, effect, impact }) {
  const said = severity === 'error' && WORDS.find(([, words]) => words.test(effect ?? ''))?.[0];
  if (said) expect(impact, `the impact of ${rule}, whose effect is "${effect}"`).toBe(said);
}
