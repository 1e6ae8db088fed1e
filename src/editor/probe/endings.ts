const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']' };
/** What makes a whole entry of a key: in data, and in a selector, a block or an item. */
export const FILLERS = [':1', '=1', '=true'];
const MOST_NESTED_STRINGS = 3;

interface Unclosed {
  readonly closers: string;
  /** The offset of the quote that opens the string in which the text ends. */
  readonly quote: number | undefined;
}

export function unclosedIn(text: string): Unclosed {
  const closers: string[] = [];
  let quote: number | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const closer = CLOSERS[character];
    if (quote !== undefined) {
      if (character === '\\') at++;
      else if (character === text[quote]) quote = undefined;
    } else if (character === '"' || character === "'") quote = at;
    else if (closer) closers.push(closer);
    else if (character === closers.at(-1)) closers.pop();
  }
  return { closers: closers.reverse().join(''), quote };
}

/** The ways to finish text that is cut off after a word. A string may itself hold data or a command. */
export function endingsOf(text: string, depth = 0): string[] {
  const { closers, quote } = unclosedIn(text);
  if (quote === undefined) return [closers, ...(closers ? FILLERS.map((filler) => filler + closers) : [])];
  const mark = text.charAt(quote);
  const content = text.slice(quote + 1).replace(/\\(.)/g, '$1');
  const inner = depth < MOST_NESTED_STRINGS ? endingsOf(content, depth + 1) : [''];
  const escaped = inner.map((ending) => ending.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`));
  return [...escaped.map((ending) => ending + mark + closers), `${mark}:1${closers}`];
}
