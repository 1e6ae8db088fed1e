import { visible } from './terminal-text.js';

/** Text that is already XML or HTML. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | null | undefined | readonly Part[];

/** `#` is escaped where it would start a CI runner's command, as a report may be printed to the log. */
const SPECIAL = /[&<>"']|#(?=#(?:vso)?\[)|:(?=:)/g;

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (part === false || part === null || part === undefined) return '';
  if (typeof part === 'object') return part.map(render).join('');
  return visible(String(part)).replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are markup themselves. */
export function markup(literals: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return new Markup(literals.map((literal, at) => literal + render(parts[at])).join(''));
}
