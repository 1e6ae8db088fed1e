import {
  addTo,
  type Id,
  type IdContext,
  type IdSource,
  type IdStatus,
  namespaceOf,
  once,
  type Plugin,
  readWith,
  type StackContext,
} from '../../plugin-api.js';
import { checkBracket, splitBracket, tagOf } from './brackets.js';
import { scriptFiles } from './presence.js';
import { invalidBracket, missingSemicolon, STOPS_ALL_SCRIPTS, scriptSyntax } from './rules.js';
import { lex, reportIn, type Script, scriptsOf } from './scripts.js';

function checkScript(script: Script, context: StackContext): void {
  const { file, tokens, fault, isPartial } = script;
  context.countChecked(file);
  // Reading it again, with the context, reports the cause.
  if (!script.isReadable) readWith(file, () => lex(file), context);
  const syntax = { file, rule: scriptSyntax, effect: STOPS_ALL_SCRIPTS };
  const last = tokens.at(-1);
  if (fault) context.report({ ...syntax, ...fault });
  else if (last && !isPartial && last.text !== ';' && last.text !== '}') {
    const fix = last.text === ')' ? { replace: ');' } : undefined;
    context.report({ ...syntax, at: last, message: 'the last statement does not end with ";"', fix });
  }
  for (const token of script.unterminated) context.report({ ...missingSemicolon(token), file });
  for (const token of tokens) {
    const finding = token.type === 'bracket' ? checkBracket(token.text, context.target, context.ids) : undefined;
    if (finding) reportIn(script, { ...finding, at: token }, context);
  }
}

/** By registry, the tags that a script adds to, or keeps in a variable. A computed name ends in `$`. */
function tagsMadeBy(scripts: readonly Script[]): ReadonlyMap<string, readonly string[]> {
  const made = new Map<string, string[]>();
  for (const { tokens } of scripts) {
    for (const [index, { type, text }] of tokens.entries()) {
      if (type !== 'bracket' || !text.startsWith('<tag:')) continue;
      const isFilled = tokens[index + 1]?.text === '.' && /^(?:add|create)/.test(tokens[index + 2]?.text ?? '');
      const isKept = ['=', ':'].includes(tokens[index - 1]?.text ?? '');
      const { registry, name } = tagOf(splitBracket(text).slice(1));
      if (isFilled || isKept) addTo(made, registry, name.replace(/\$.*/, '$$'));
    }
  }
  return made;
}

function scriptedIds({ workspace, target }: IdContext): IdSource {
  const tags = once(() => tagsMadeBy(scriptsOf(workspace, target.environment)));
  return {
    status(registry: string, id: Id): IdStatus | undefined {
      if (['crafttweaker', 'contenttweaker'].includes(namespaceOf(id))) return 'unknown';
      const names = registry.startsWith('tags/') ? (tags().get(registry) ?? []) : [];
      const mayBeMade = names.some((name) => name === id || (name.endsWith('$') && id.startsWith(name.slice(0, -1))));
      return mayBeMade ? 'unknown' : undefined;
    },
  };
}

export const craftTweaker: Plugin = {
  name: 'crafttweaker',
  enabled: (_target, workspace) => scriptFiles(workspace).length > 0,
  ids: scriptedIds,
  passes: [
    {
      name: 'crafttweaker',
      rules: [scriptSyntax, invalidBracket],
      stack(context: StackContext): void {
        for (const script of scriptsOf(context.workspace, context.target.environment)) checkScript(script, context);
      },
    },
  ],
};
