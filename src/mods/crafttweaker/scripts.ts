import {
  type Environment,
  explainNotText,
  type Finding,
  readWith,
  type SourceFile,
  type StackContext,
  type Workspace,
  zenscript,
} from '../../plugin-api.js';
import { preprocess } from './preprocess.js';
import { scriptFiles } from './presence.js';

export interface Script extends zenscript.Code {
  readonly file: SourceFile;
  readonly isReadable: boolean;
  readonly fault: zenscript.SyntaxFault | undefined;
  /** The ends of the calls that lack their `;`. */
  readonly unterminated: ReadonlySet<zenscript.Token>;
  /** Whether it may hold code that is not among its tokens. */
  readonly isPartial: boolean;
}

export function lex(file: SourceFile): ReturnType<typeof zenscript.tokenize> {
  const notText = explainNotText(file.bytes());
  return notText ? { tokens: [], fault: { ...notText, at: { start: 0, end: 0 } } } : zenscript.tokenize(file.text());
}

function readScript(file: SourceFile, environment: Environment): Script {
  const readable = readWith(file, () => lex(file));
  const lexed = readable ?? zenscript.tokenize('');
  const { tokens, isPartial } = preprocess(lexed.tokens, environment);
  const paired = zenscript.pairUp(tokens);
  const isOff = !tokens.length && lexed.tokens.length > 0;
  const fault = isPartial || isOff ? undefined : (zenscript.strayIn(tokens) ?? lexed.fault ?? paired.fault);
  // After a quote that is not closed, code and strings change places.
  const code = lexed.fault ? zenscript.pairUp([]) : paired;
  const unterminated = new Set(isPartial || fault ? [] : zenscript.unterminatedCalls(code));
  return {
    ...code,
    file,
    fault,
    unterminated,
    isReadable: readable !== undefined,
    isPartial: isPartial || !readable || fault !== undefined,
  };
}

/** A script says nothing of its release, so what holds only for a guessed one is not reported. */
export function reportIn({ file }: Script, finding: Finding, context: StackContext): void {
  if (!finding.versioned || !context.target.environment.releaseIsGuessed) context.report({ ...finding, file });
  else context.notice('Some of the scripts could not be checked, as nothing names a version; --mc would.');
}

const read = new WeakMap<Workspace, readonly Script[]>();

/** No release changes how a script is read, so all of them share the result. */
export function scriptsOf(workspace: Workspace, environment: Environment): readonly Script[] {
  const scripts = read.get(workspace) ?? scriptFiles(workspace).map((file) => readScript(file, environment));
  read.set(workspace, scripts);
  return scripts;
}
