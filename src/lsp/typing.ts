/** The requests that an editor makes while its user types or points. */
import {
  CompletionItemKind,
  type Connection,
  MarkupKind,
  type Range,
  type SignatureInformation,
} from 'vscode-languageserver';
import type { Role } from '../editor/candidates.js';
import { completionsAt } from '../editor/completion.js';
import { explanationOf, hoverAt } from '../editor/hover.js';
import { type Signature, signaturesAt } from '../editor/signature-help.js';
import { rangeOf, ruleOf } from './diagnostics.js';
import { touches } from './ranges.js';
import type { ServerState } from './state.js';

const KINDS: Readonly<Record<Role, CompletionItemKind>> = {
  literal: CompletionItemKind.Keyword,
  value: CompletionItemKind.EnumMember,
  key: CompletionItemKind.Property,
  function: CompletionItemKind.Function,
  id: CompletionItemKind.Value,
  name: CompletionItemKind.Variable,
};

/** Parts may read alike, so a client that can take offsets gets those. */
function toSignature({ parts, active }: Signature, takesOffsets: boolean): SignatureInformation {
  let end = -1;
  const parameters = parts.map((part) => {
    end += part.length + 1;
    return { label: takesOffsets ? ([end - part.length, end] as [number, number]) : part };
  });
  return { label: parts.join(' '), parameters, activeParameter: active };
}

async function explanationsAt(uri: string, range: Range, state: ServerState): Promise<string[]> {
  const place = state.locate(uri);
  if (!place) return [];
  const { file, folder } = place;
  await folder.catchUp();
  const here = folder.findingsOf(file).filter((found) => touches(rangeOf(found, folder, state.buffers), range));
  return [...new Set(here.flatMap((found) => ruleOf(found, folder) ?? []))].flatMap(explanationOf);
}

export function serveTyping(connection: Connection, state: ServerState): void {
  connection.onCompletion((params, token) =>
    state.answer(token, async () => {
      const cursor = await state.cursorAt(params, token);
      if (!cursor) return null;
      const { items, isCut } = await completionsAt(cursor.document, cursor.offset, cursor.whole);
      return {
        // What is offered depends on more than the letters so far: a colon or a `#` changes it.
        isIncomplete: isCut || items.some(({ role }) => role === 'id' || role === 'function'),
        items: items.map((item) => ({
          label: item.label,
          kind: KINDS[item.role],
          detail: item.detail,
          filterText: item.filter,
          sortText: `${item.isLikely ? 0 : 1}${item.label.startsWith('#') ? 1 : 0}${item.label}`,
          textEdit: { range: cursor.buffer.rangeOf(item), newText: item.text },
        })),
      };
    }),
  );

  connection.onSignatureHelp((params, token) =>
    state.answer(token, async () => {
      const cursor = await state.cursorAt(params, token);
      const signatures = cursor ? signaturesAt(cursor.document, cursor.offset) : [];
      const wishes = state.client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation;
      const shown = signatures.map((signature) => toSignature(signature, wishes?.labelOffsetSupport === true));
      return shown.length ? { signatures: shown, activeSignature: 0, activeParameter: signatures[0]?.active } : null;
    }),
  );

  connection.onHover((params, token) =>
    state.answer(token, async () => {
      const { textDocument, position } = params;
      const cursor = await state.cursorAt(params, token);
      const hover = cursor && (await hoverAt(cursor.document, cursor.offset, cursor.whole));
      const explanations = await explanationsAt(textDocument.uri, { start: position, end: position }, state);
      const value = [...(hover?.blocks ?? []), ...explanations].join('\n\n');
      return value
        ? { contents: { kind: MarkupKind.Markdown, value }, range: hover && cursor.buffer.rangeOf(hover) }
        : null;
    }),
  );
}
