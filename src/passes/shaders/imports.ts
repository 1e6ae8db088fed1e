import path from 'node:path';
import { getOrMake, once } from '../../core/collections.js';
import type { SourceFile } from '../../core/finding.js';
import { type Id, isVanilla, namespaceOf, parseId, pathOf } from '../../core/id.js';
import { didYouMean } from '../../core/near-miss.js';
import { perFile } from '../../core/per-file.js';
import { MOJ_IMPORT, SHADER_INCLUDE, SHADERS_HAVE_IDS } from '../../game/behaviour/assets.js';
import { type GameInclude, includesOf } from '../../game/shaders.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';
import type { Library, Source } from '../../syntax/glsl/preprocess.js';
import { type Directive, type Piece, Stop, syntaxFault, tokenize } from '../../syntax/glsl/tokens.js';
import { INCLUDES, SHADER_KINDS } from './files.js';

const FOLDER = 'include/';
const UNSEEN: Library = { name: 'an import', variables: [], functions: new Map(), isOpen: true };

const piecesOf = perFile((file) => tokenize(file.text(), file));

/** One shader while its imports are followed. */
interface Unit {
  readonly root: Resource;
  readonly imported: Set<Id>;
}

/** Finds what imports name, as the release does. An id here is a path below `shaders/`, with its ending. */
export class Imports {
  readonly ofGame: ReadonlyMap<string, GameInclude>;
  /** Every file that was read. */
  readonly pieces = new Map<SourceFile, readonly Piece[]>();
  /** Before shaders had ids, a file of any ending could be imported. */
  private readonly strays = once(() => new Map(this.context.stack.strays.map((stray) => [stray.innerPath, stray])));

  constructor(private readonly context: StackContext) {
    this.ofGame = includesOf(context.target);
  }

  sourceOf(root: Resource): Source {
    return this.open(root.file, '', { root, imported: new Set() });
  }

  /** The game puts the folder of a relative import before every import in that file. */
  private open(file: SourceFile, prefix: string, unit: Unit): Source {
    return {
      pieces: getOrMake(this.pieces, file, piecesOf),
      resolve: (directive, isActive) => this.resolve(directive, isActive, prefix, unit),
    };
  }

  private refuseOtherDirective(directive: Directive, { root }: Unit, isRelative: boolean): void {
    const { target } = this.context;
    const isOldEffect = !target.has(SHADERS_HAVE_IDS) && pathOf(root.id).startsWith('program/');
    const proper = target.has(SHADER_INCLUDE) ? 'include' : target.has(MOJ_IMPORT) && !isOldEffect && 'moj_import';
    if (directive.text === proper) return;
    // Mods bring preprocessors of their own.
    if (target.environment.modded && proper !== 'include') throw new Stop();
    const message = `#${directive.text} is not a directive of this shader`;
    if (!proper) throw syntaxFault(directive, message, 'the shaders of post effects can import only from 1.21.2 on');
    const help = proper === 'include' ? 'since 26.3, write #include' : 'write #moj_import; #include came in 26.3';
    throw syntaxFault(directive, message, help, isRelative ? undefined : `#${proper}`);
  }

  private idOf(name: string, isRelative: boolean, { id }: Resource): Id | undefined {
    const { target } = this.context;
    if (isRelative && !target.has(SHADER_INCLUDE))
      return parseId(`${namespaceOf(id)}:${path.posix.join(path.posix.dirname(pathOf(id)), name)}`);
    const hasIds = target.has(SHADERS_HAVE_IDS);
    const written = name.includes(':') && !hasIds && !target.environment.modded ? undefined : parseId(name);
    if (!written) return undefined;
    return `${namespaceOf(written)}:${hasIds ? FOLDER + pathOf(written) : path.posix.join(FOLDER, pathOf(written))}`;
  }

  /** Packs that lie side by side may never be used together, so the shader's own pack comes first. */
  private fileOf(id: Id, { pack }: Resource): Pick<Resource, 'file' | 'pack'> | undefined {
    const { stack, target } = this.context;
    const ending = path.posix.extname(id);
    const kind = SHADER_KINDS[ending];
    if (kind && (kind === INCLUDES || !target.has(SHADER_INCLUDE))) {
      const files = stack.ofKind(kind).get(id.slice(0, -ending.length));
      return files?.find((each) => each.pack === pack) ?? files?.at(-1);
    }
    return target.has(SHADERS_HAVE_IDS) ? undefined : this.strays().get(`assets/${id.replace(':', '/shaders/')}`);
  }

  private adviceOn(name: string, isRelative: boolean): string | undefined {
    const { stack, target } = this.context;
    const known = [...stack.ofKind(INCLUDES).keys()].flatMap((id) =>
      pathOf(id).startsWith(FOLDER) ? `${id.replace(FOLDER, '')}.glsl` : [],
    );
    known.push(...Array.from(this.ofGame.keys(), (include) => `minecraft:${include}`));
    const hasIds = target.has(SHADERS_HAVE_IDS);
    if (name.includes(':') && !hasIds && !target.environment.modded)
      return 'imports take a namespace only from 1.21.2 on';
    const bare = name.replace(/^.*[:/]/, '').toLowerCase();
    const meant = known.find((id) => [bare, `${bare}.glsl`].includes(id.replace(/^.*[:/]/, '')));
    if (meant) return `write <${hasIds || !isVanilla(meant) ? meant : pathOf(meant)}>`;
    return isRelative ? undefined : didYouMean(parseId(name) ?? name, known);
  }

  private resolve(directive: Directive, isActive: boolean, prefix: string, unit: Unit): Source | Library | undefined {
    const { target, ids } = this.context;
    const isSpliced = directive.text === 'moj_import' && target.has(MOJ_IMPORT);
    if (!isActive && !isSpliced) return undefined;
    const { operands } = directive;
    const [, relative, absolute] = /^(?:"(.*)"|<(.*)>)/.exec(operands.map(({ text }) => text).join('')) ?? [];
    const isRelative = relative !== undefined;
    if (isActive) this.refuseOtherDirective(directive, unit, isRelative);
    if (!isRelative && absolute === undefined) {
      if (!isActive) return undefined;
      throw syntaxFault(directive, `#${directive.text} needs a name in <> or in quotes`);
    }
    const name = prefix + (relative ?? absolute);
    const id = this.idOf(name, isRelative, unit.root);
    if (id && isSpliced && unit.imported.has(id)) return undefined;
    if (id) unit.imported.add(id);
    const found = id ? this.fileOf(id, unit.root) : undefined;
    const isOfGame = id?.startsWith(`minecraft:${FOLDER}`);
    const library = id && isOfGame ? this.ofGame.get(pathOf(id).slice(FOLDER.length)) : undefined;
    if (library && found?.pack !== unit.root.pack) return found ? { ...library, isOpen: true } : library;
    if (found) return this.open(found.file, isRelative && isSpliced ? name.replace(/[^/]*$/, '') : '', unit);
    if (!isActive && !(id && target.has(SHADERS_HAVE_IDS))) return undefined;
    const help = this.adviceOn(name, isRelative);
    const { modded, beyondKnown } = target.environment;
    const mayBeElsewhere =
      id && (isVanilla(id) ? modded || beyondKnown : modded && ids.status(INCLUDES, id) === 'unknown');
    if (mayBeElsewhere && !help) return UNSEEN;
    const at = { ...directive, end: operands.at(-1)?.end ?? directive.end };
    const message = id ? `there is no file ${id.replace(':', ':shaders/')} to import` : `${name} cannot be imported`;
    throw new Stop({ type: 'import', message, at, help });
  }
}
