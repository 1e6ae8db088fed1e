interface OddCharacter {
  readonly offset: number;
  readonly message: string;
  readonly help: string;
}

const ODD_CHARACTERS: readonly (readonly [pattern: RegExp, name: string, help: string])[] = [
  [/[“”„]/, 'a curly quote', 'type a plain " in its place'],
  [/[‘’]/, 'a curly apostrophe', "type a plain ' in its place"],
  [/[\u00a0\u202f]/, 'a no-break space', 'type a plain space in its place'],
  [/[\u2000-\u200a\u3000]/, 'a typographic space', 'type a plain space in its place'],
  [/\ufeff/, 'a byte order mark', 'delete it'],
  [/[\u200b-\u200f\u2060]/, 'an invisible character', 'delete it'],
  [/[–—−]/, 'a typographic dash', 'type a plain - in its place'],
  [/[，：；｛｝［］]/, 'a full-width punctuation mark', 'type the ASCII form in its place'],
];

/** Finds the first character that word processors and web pages put in place of syntax. */
export function explainOddCharacter(text: string): OddCharacter | undefined {
  let first: OddCharacter | undefined;
  for (const [pattern, name, help] of ODD_CHARACTERS) {
    const offset = text.search(pattern);
    if (offset < 0 || (first && first.offset < offset)) continue;
    const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
    first = { offset, message: `${name} (U+${code}) is not syntax`, help };
  }
  return first;
}
