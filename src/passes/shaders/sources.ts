/** Reads each shader as the driver would get it, and reports what keeps it from compiling. */
import { UnreadableFile } from '../../core/errors.js';
import type { FileFinding } from '../../core/finding.js';
import { isVanilla, pathOf } from '../../core/id.js';
import { counted, listed } from '../../core/words.js';
import { MOJ_IMPORT, SHADER_INCLUDE, SHADERS_HAVE_IDS, UNIFORM_BLOCKS } from '../../game/behaviour/assets.js';
import { GAME_DEFINES, type GameInclude, removalOfName } from '../../game/shaders.js';
import { attempt } from '../../load/sources/faults.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';
import { badEncoding, unreadableFile } from '../../syntax/file-rules.js';
import { type Compilation, compile } from '../../syntax/glsl/compile.js';
import type { GlslFault, Piece } from '../../syntax/glsl/tokens.js';
import { failureOf, INCLUDES, PROGRAMS, RELOAD_FAILS, type Use, winnersOf } from './files.js';
import { Imports } from './imports.js';
import { PROGRAM_DEFINE } from './programs.js';
import { missingShader, shaderName, shaderSyntax, unsetUniform } from './rules.js';

const RULES = { syntax: shaderSyntax, import: missingShader, undeclared: shaderName, redeclared: shaderName };
const GRAVEST_FIRST: readonly Use[] = ['core', 'named', 'idle'];

function siteOf({ file, start, end }: Piece): Pick<FileFinding, 'file' | 'at'> {
  return { file, at: { start, end } };
}

function isSame(one: GlslFault, other: GlslFault): boolean {
  return one.at.file === other.at.file && one.at.start === other.at.start;
}

class Compiler {
  readonly imports: Imports;
  private readonly defines: readonly string[];
  private readonly reported = new Set<string>();

  constructor(private readonly context: StackContext) {
    this.imports = new Imports(context);
    this.defines = [...new Set([...GAME_DEFINES, ...context.facts(PROGRAM_DEFINE).map(({ value }) => value)])];
  }

  /** A fault in an import shows in every shader that has it. */
  private report(finding: FileFinding): void {
    const key = `${finding.file.path} ${JSON.stringify(finding.at)} ${finding.rule.id}`;
    if (!this.reported.has(key)) this.context.report(finding);
    this.reported.add(key);
  }

  private providerOf(name: string): GameInclude | undefined {
    return [...this.imports.ofGame.values()].find((each) => each.variables.includes(name) || each.functions.has(name));
  }

  private importAdvice(name: string): string | undefined {
    const { target } = this.context;
    const include = this.providerOf(name)?.name;
    const directive = target.has(SHADER_INCLUDE) ? '#include' : '#moj_import';
    return include && `it comes with ${directive} <${target.has(SHADERS_HAVE_IDS) ? 'minecraft:' : ''}${include}>`;
  }

  private adviceOn({ type, at, help }: GlslFault, { names }: Compilation): string | undefined {
    if (type !== 'undeclared' || names.functions.has(at.text)) return help;
    const release = removalOfName(at.text, this.context.target);
    return release ? `the game's includes lost it in ${release}` : (this.importAdvice(at.text) ?? help);
  }

  private reportFault(fault: GlslFault, run: Compilation, root: Resource, use: Use, isSure: boolean): void {
    const { type, at, message, replace, other } = fault;
    const { target } = this.context;
    const failure = failureOf(use, this.context);
    if (at.kind === 'stray' && /[\0\ufeff\ufffd]/.test(at.text)) {
      const isMark = at.text === '\ufeff';
      this.report({
        rule: badEncoding,
        file: at.file,
        message: isMark
          ? 'the shader has a byte order mark, which most drivers refuse'
          : 'the shader is not saved as UTF-8',
        help: 'save it as UTF-8 without a byte order mark',
        ...failure,
        severity: failure.severity ?? (isMark ? 'warning' : undefined),
      });
      return;
    }
    const endsReload = type === 'import' && target.has(SHADERS_HAVE_IDS) && target.has(MOJ_IMPORT);
    this.report({
      rule: RULES[type],
      ...siteOf(at),
      message,
      help: this.adviceOn(fault, run),
      fix: replace === undefined ? undefined : { replace },
      related: [
        ...(other ? [{ ...siteOf(other), message: 'the other declaration' }] : []),
        ...(at.file === root.file ? [] : [{ file: root.file, message: 'imported by this shader' }]),
      ],
      ...(endsReload ? RELOAD_FAILS : { ...failure, severity: failure.severity ?? (isSure ? undefined : 'warning') }),
    });
  }

  /** Without the game's macros and, if it asks for any, with them all. Only syntax is judged by one of the two alone. */
  private read(root: Resource, use: Use, judgesNames: boolean): Compilation[] {
    const runs = attempt(() => {
      const bare = compile(this.imports.sourceOf(root));
      const asks = (name: string): boolean => bare.preprocessor.asked.has(name) || bare.names.used.has(name);
      return this.defines.some(asks) ? [bare, compile(this.imports.sourceOf(root), this.defines)] : [bare];
    });
    if (runs instanceof UnreadableFile) {
      const message = `the shader cannot be read: ${runs.message}`;
      this.report({ rule: unreadableFile, file: root.file, message, effect: 'it was not checked', impact: 'file' });
      return [];
    }
    for (const run of runs) {
      for (const fault of run.faults) {
        const isSure = runs.every(({ faults }) => faults.some((other) => isSame(fault, other)));
        const isOfName = RULES[fault.type] === shaderName;
        const isWanted = fault.type === 'import' || use !== 'idle' || !this.context.target.environment.modded;
        if (isWanted && (!isOfName || (isSure && (judgesNames || fault.type === 'redeclared'))))
          this.reportFault(fault, run, root, use, isSure);
      }
    }
    return runs.every(({ isWhole }) => isWhole) ? runs : [];
  }

  /** Whether all of it could be read. */
  checkShader(root: Resource, use: Use): boolean {
    const runs = this.read(root, use, use !== 'idle');
    const [run] = runs;
    if (!run || use === 'idle' || runs.some(({ faults }) => faults.length)) return run !== undefined;
    const common = { rule: shaderSyntax, file: root.file, ...failureOf(use, this.context) };
    if (runs.every(({ names }) => !names.isOpen && !names.functions.has('main')))
      this.report({ ...common, message: 'the shader has no function main' });
    else if (!run.preprocessor.hasVersion && use === 'core')
      this.report({
        ...common,
        message: 'the shader has no #version',
        help: 'start it with #version 150',
        severity: 'warning',
      });
    const unset = run.names.looseUniforms.filter(({ text }) => run.names.used.has(text));
    if (!unset[0] || !this.context.target.has(UNIFORM_BLOCKS) || this.context.target.environment.modded) return true;
    const names = unset.map(({ text }) => text);
    this.report({
      rule: unsetUniform,
      ...siteOf(unset[0]),
      message: `${listed(names, 'and', 4)} ${names.length > 1 ? 'are uniforms' : 'is a uniform'} outside any block`,
      effect: 'the game sets no such uniform, so it stays zero',
      help: this.importAdvice(unset[0].text) ?? 'since 1.21.6, declare it in a layout(std140) uniform block',
    });
    return true;
  }

  /** The game's own shaders import a file that replaces one of its includes. */
  checkReplacement(root: Resource, { needed, functions }: GameInclude): void {
    const runs = this.read(root, 'core', false);
    const lacks = (name: string): boolean =>
      runs.every(({ names, preprocessor }) => {
        const count = functions.get(name);
        const isDeclared = count === undefined ? names.declared.has(name) : names.functions.get(name)?.has(count);
        return !names.isOpen && !isDeclared && !preprocessor.macros.has(name);
      });
    const lacking = (runs.length ? needed.filter(lacks) : []).map((name) =>
      functions.has(name) ? `${name} with ${counted(functions.get(name) ?? 0, 'parameter')}` : name,
    );
    if (!lacking.length) return;
    const message = `this replaces the game's include, and lacks ${listed(lacking, 'and', 3)}`;
    const help = "the game's own shaders need that; start again from the file of this release";
    this.report({ rule: shaderName, file: root.file, message, help, ...RELOAD_FAILS });
  }
}

export function checkSources(context: StackContext, uses: ReadonlyMap<Resource, Use>): void {
  const compiler = new Compiler(context);
  const { ofGame, pieces } = compiler.imports;
  for (const include of winnersOf(context, INCLUDES)) {
    const replaced = ofGame.get(`${pathOf(include.id).replace(/^include\//, '')}.glsl`);
    if (replaced && include.pack.linted && isVanilla(include.id) && pathOf(include.id).startsWith('include/'))
      compiler.checkReplacement(include, replaced);
  }
  const unjudged = new Set<Resource['file']>();
  for (const wanted of GRAVEST_FIRST) {
    for (const [shader, use] of uses) {
      if (use !== wanted || !shader.pack.linted || shader.kind.name === PROGRAMS) continue;
      if (!compiler.checkShader(shader, use) && use === 'idle') unjudged.add(shader.file);
    }
  }
  const own = [...uses.keys(), ...winnersOf(context, INCLUDES)].filter(
    ({ pack, file }) => pack.linted && pieces.has(file) && !unjudged.has(file),
  );
  for (const { file } of own) context.countChecked(file);
  if (own.length) context.notice('Shaders were checked for imports, syntax and names, but not for types or linking.');
}
