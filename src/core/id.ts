/** A resource location with its namespace written out, such as `minecraft:stone`. */
export type Id = string;

const LEGAL_ID = /^(?:[a-z0-9_.-]*:)?[a-z0-9_./-]*$/;
const LEGAL_NAMESPACE = /^[a-z0-9_.-]+$/;
const LEGAL_PATH = /^[a-z0-9_./-]*$/;

/** The id that the game reads `text` as, or undefined if it is not a legal id. */
export function parseId(text: string): Id | undefined {
  return LEGAL_ID.test(text) ? qualify(text) : undefined;
}

export function qualify(text: string): Id {
  const colon = text.indexOf(':');
  if (colon > 0) return text;
  return colon === 0 ? `minecraft${text}` : `minecraft:${text}`;
}

export function namespaceOf(id: Id): string {
  return id.slice(0, id.indexOf(':'));
}

export function pathOf(id: Id): string {
  return id.slice(id.indexOf(':') + 1);
}

export function isVanilla(id: Id): boolean {
  return id.startsWith('minecraft:');
}

export function isLegalNamespace(text: string): boolean {
  return LEGAL_NAMESPACE.test(text);
}

export function isLegalPath(text: string): boolean {
  return LEGAL_PATH.test(text);
}

/** Says what makes `text` illegal as an id. */
export function whyIllegal(text: string): string {
  if (text.startsWith('#')) return 'a tag is not allowed here';
  const stray = /[^a-z0-9_./:-]/u.exec(text)?.[0];
  if (stray === ' ') return 'it holds a space';
  if (stray)
    return /[A-Z]/.test(stray) ? 'it holds a capital letter' : `it holds the character ${JSON.stringify(stray)}`;
  return text.indexOf(':') === text.lastIndexOf(':') ? 'its namespace holds a slash' : 'it holds more than one colon';
}
