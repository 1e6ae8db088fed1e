import { badEncoding, explainNotText, type Finding, offsetOfBadByte, type SourceFile } from '../plugin-api.js';

/** Why `Files.readAllLines`, which takes nothing but UTF-8, does not give the text that the author sees. */
export function encodingFault(file: SourceFile, text: string, isStrict = true): Finding | undefined {
  const notText = /[\0\ufffd]/.test(text.slice(0, 4)) ? explainNotText(file.head(4)) : undefined;
  if (notText) return { rule: badEncoding, ...notText };
  const start = isStrict ? offsetOfBadByte(text, () => file.bytes()) : undefined;
  if (start === undefined) return undefined;
  const message = 'the file is saved in a Windows code page or another encoding that is not UTF-8';
  return { rule: badEncoding, message, help: 'save it as UTF-8', at: { start, end: start + 1 } };
}
