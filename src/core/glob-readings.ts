/** A backslash that cannot be meant to take the special meaning from the next character. */
const SEPARATOR = /\\(?![[\]{}()!#? ])/g;

/**
 * The ways in which a pattern may be meant. The names of worlds and packs often hold brackets, as in `New World (1)`
 * and `Pack [1.21]`, and Windows writes `\` for `/`, so those are also read as plain text. `*` and `?` never are.
 */
export function globReadings(pattern: string): string[] {
  const plain = pattern.replaceAll('\\', '/').replace(/[[\]()]/g, '\\$&');
  return [...new Set([pattern.replace(SEPARATOR, '/'), plain])];
}
