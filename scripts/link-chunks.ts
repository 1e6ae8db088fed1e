import path from 'node:path';
import { type Identifier, type ImportDeclaration, type Node, parse } from 'acorn';

const CHUNK_IMPORT = /\bimport\(\s*"(\.\/[^"]+)"\s*\)/g;

const nameOf = (node: Node): string => (node as Identifier).name;
const loading = (from: string): string => `loadChunk("${path.posix.basename(from, '.js')}")`;

function binding({ source, specifiers }: ImportDeclaration): string {
  const from = String(source.value);
  const module = from.startsWith('.') ? loading(from) : `require("${from}")`;
  const named = specifiers.flatMap((each) =>
    each.type === 'ImportSpecifier' ? `${nameOf(each.imported)}:${each.local.name}` : [],
  );
  const whole = specifiers.flatMap(({ type, local }) => (type === 'ImportSpecifier' ? [] : local.name));
  return `${whole.map((name) => `var ${name}=${module};`).join('')}var{${named.join(',')}}=${module};`;
}

/**
 * esbuild splits code only into ES modules, which Node loads slowly, late and without a code cache. This makes one the
 * body of a function. Imports become copies, so a variable that is assigned later is not seen to change.
 */
export function linkChunk(code: string): string {
  let body = '';
  let copied = 0;
  const exported: string[] = [];
  for (const node of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (node.type === 'ExportNamedDeclaration')
      exported.push(...node.specifiers.map((each) => `${nameOf(each.exported)}:${nameOf(each.local)}`));
    else if (node.type !== 'ImportDeclaration') continue;
    body += code.slice(copied, node.start) + (node.type === 'ImportDeclaration' ? binding(node) : '');
    copied = node.end;
  }
  body += code.slice(copied);
  return `${body.replace(CHUNK_IMPORT, (_, from) => loading(from))}\nreturn{${exported.join(',')}};`;
}
