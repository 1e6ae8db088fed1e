import type { AnyNode, Program } from 'acorn';
import { addTo, getOrMake, javascript } from '../../plugin-api.js';
import type { Folder, Placed } from './folders.js';
import type { Tampering } from './follow/values.js';
import type { Script } from './script.js';

/** What the other scripts make of a name, as one script sees it. */
export interface Sharing {
  /** Where it gets its value, if that is in one place. */
  readonly script?: Script | undefined;
  readonly node?: AnyNode | undefined;
  readonly tampering: Tampering | undefined;
}

interface Holders {
  readonly definers: { readonly script: Script; readonly node: AnyNode | undefined }[];
  readonly replacers: Script[];
  readonly changers: Script[];
}

/** The expressions that give the top-level names, and the fields of `global`, their values. */
function definitionsIn({ body }: Program): Map<string, AnyNode[]> {
  const found = new Map<string, AnyNode[]>();
  for (const node of body) {
    if (node.type === 'FunctionDeclaration') addTo(found, node.id.name, node);
    else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) if (id.type === 'Identifier' && init) addTo(found, id.name, init);
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      const { left, right } = node.expression;
      const name =
        left.type === 'MemberExpression' && left.object.type === 'Identifier' && javascript.sharedNameOf(left);
      if (typeof name === 'string' && name.startsWith('global.')) addTo(found, name, right);
    }
  }
  return found;
}

const definitions = new WeakMap<Program, ReadonlyMap<string, readonly AnyNode[]>>();

/** The names that the scripts of a folder share, and the object `global`, which all folders share. */
export class SharedScope {
  private readonly holders = new Map<string, Holders>();

  constructor(scripts: readonly Placed[]) {
    for (const { script, folder } of scripts) {
      if (!script.code) continue;
      const { program, names } = script.code;
      const defined = definitions.get(program) ?? definitionsIn(program);
      definitions.set(program, defined);
      for (const name of new Set([...names.globals.keys(), ...defined.keys()])) {
        const nodes = defined.get(name);
        this.of(folder, name).definers.push({ script, node: nodes?.length === 1 ? nodes[0] : undefined });
      }
      for (const name of names.replaced) this.of(folder, name).replacers.push(script);
      for (const name of names.changed) this.of(folder, name).changers.push(script);
    }
  }

  private of(folder: Folder, name: string): Holders {
    const key = name.startsWith('global.') ? name : `${folder} ${name}`;
    return getOrMake(this.holders, key, () => ({ definers: [], replacers: [], changers: [] }));
  }

  /** Undefined if no script has it. With `owner`, what that script does to it is left out. */
  sharing(folder: Folder, name: string, owner?: Script): Sharing | undefined {
    const { definers, replacers, changers } = this.of(folder, name);
    const [first] = definers;
    if (!first) return undefined;
    const setter = owner ?? (name.startsWith('global.') ? first.script : undefined);
    const isReplaced = definers.length > 1 || replacers.some((script) => script !== setter);
    const isChanged = changers.some((script) => script !== owner);
    const tampering = isReplaced ? 'replaced' : isChanged ? 'changed' : undefined;
    return owner || isReplaced ? { tampering } : { ...first, tampering };
  }
}
