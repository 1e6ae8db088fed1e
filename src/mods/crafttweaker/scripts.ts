import {
  type Environment,
  type Finding,
  readText,
  type SourceFile,
  type StackContext,
  type Workspace,
  zenscript,
} from '../../plugin-api.js';
import { preprocess } from './preprocess.js';

export interface Script extends zenscript.Code {
  readonly file: SourceFile;
  readonly fault: zenscript.SyntaxFault | undefined;
  /** Whether it may hold code that is not among its tokens. */
  readonly isPartial: boolean;
}

export function scriptFiles({ gameFolders, packs }: Workspace): SourceFile[] {
  const sources = [...gameFolders, ...packs.filter((pack) => pack.linted).map((pack) => pack.source)];
  const files = sources.flatMap((source) =>
    source.files('scripts').flatMap((path) => (path.endsWith('.zs') ? source.file(path) : [])),
  );
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

function readScript(file: SourceFile, environment: Environment): Script {
  const text = readText(file);
  const lexed = zenscript.tokenize(text ?? '');
  const { tokens, isPartial } = preprocess(lexed.tokens, environment);
  const paired = zenscript.pairUp(tokens);
  const isOff = !tokens.length && lexed.tokens.length > 0;
  const fault = isPartial || isOff ? undefined : (lexed.fault ?? paired.fault);
  // After a quote that is not closed, code and strings change places.
  const code = lexed.fault ? zenscript.pairUp([]) : paired;
  return { ...code, file, fault, isPartial: isPartial || text === undefined || fault !== undefined };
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
