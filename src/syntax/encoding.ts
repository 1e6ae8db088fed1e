import { isUtf8 } from 'node:buffer';

/** Recognises UTF-16 and UTF-32 by the byte order mark, or without one by the zero bytes beside ASCII text. */
export function wideEncodingOf(bytes: Uint8Array): 'UTF-16' | 'UTF-32' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff))
    return 'UTF-32';
  if ((a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff)) return 'UTF-16';
  return (a && b === 0 && c && d === 0) || (a === 0 && b && c === 0 && d) ? 'UTF-16' : undefined;
}

/** The `._name` files in which macOS keeps a file's attributes on foreign disks and in archives. */
function isAppleDouble(bytes: Uint8Array): boolean {
  return bytes[0] === 0 && bytes[1] === 5 && bytes[2] === 0x16 && bytes[3] === 7;
}

/** The offset in `text` of the first byte that was not UTF-8. The bytes are only read if there may be one. */
export function offsetOfBadByte(text: string, bytes: () => Uint8Array): number | undefined {
  const offset = text.indexOf('\ufffd');
  return offset < 0 || isUtf8(bytes()) ? undefined : offset;
}

/** Names the cause if a file that does not parse is not UTF-8 text at all. */
export function explainNotText(bytes: Uint8Array): { message: string; help: string } | undefined {
  const wide = wideEncodingOf(bytes);
  if (wide) return { message: `the file is saved as ${wide}`, help: 'save it as UTF-8' };
  if (isAppleDouble(bytes))
    return { message: 'this is a macOS attribute file, which the game takes for content', help: 'delete it' };
  return undefined;
}
