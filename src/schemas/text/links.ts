const ESCAPED = String.raw`%[\da-f]{2}`;
/** Java also takes any character past ASCII that is neither a control nor a space. */
const PLAIN = String.raw`[\w!~*'().$,;:@&=+-]|${ESCAPED}|[^\0-\xa0\p{Z}]`;
const IN_QUERY = String.raw`(?:${PLAIN}|[/?[\]])`;
const IPV6_HOST = String.raw`(?:(?:${PLAIN})*@)?\[[\da-f.]*:[\da-f:.]*(?:%\w+)?\](?::\d*)?`;
const PATH = `(?:/(?:${PLAIN}|/)*)?`;
const WITH_HOST = `//(?!$)(?:${IPV6_HOST}|(?:${PLAIN})*)${PATH}`;
const WEB_LINK = String.raw`^https?:(?:(?:${WITH_HOST}|(?=/(?!/))${PATH})(?:\?${IN_QUERY}*)?|(?!/)${IN_QUERY}+)(?:#${IN_QUERY}*)?$`;

let pattern: RegExp | undefined;

/** Whether `java.net.URI` takes the text, as a link of one of the two schemes that the game opens. */
export function isWebLink(text: string): boolean {
  pattern ??= new RegExp(WEB_LINK, 'iu');
  return pattern.test(text);
}
