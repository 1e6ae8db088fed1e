/** Java reads each group as a long, so it may be short, too long or have a plus sign, in at most 36 characters. */
const UUID = /^(?=.{9,36}$)(?:(?:^|-)\+?0*(?:[\da-f]{1,15}|[0-7][\da-f]{15})){5}$/i;
const GROUP_DIGITS = [8, 4, 4, 4, 12];

export function isUuid(text: string): boolean {
  return UUID.test(text) && text[0] !== '-';
}

/** A UUID as the four ints that NBT stores. */
export function uuidWords(text: string): number[] | undefined {
  if (!isUuid(text)) return undefined;
  const groups = text.replaceAll('+', '').split('-');
  const digits = GROUP_DIGITS.map((length, index) => groups[index]?.padStart(length, '0').slice(-length)).join('');
  return [0, 8, 16, 24].map((start) => Number.parseInt(digits.slice(start, start + 8), 16) | 0);
}
