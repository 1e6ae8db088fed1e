/** Users' text stays text: nothing in it may become a link, an image or markup. */
export function prose(text: string): string {
  return text.replace(/[\\`*[\]<>#|~!&$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function code(text: string): string {
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

export function codeBlock(text: string, language = 'text'): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}
