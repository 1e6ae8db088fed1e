import { addTo, getOrMake } from '../core/collections.js';
import type { Id } from '../core/id.js';
import { ASSET_KINDS } from '../game/asset-kinds.js';
import { DATA_KINDS, TAG_KINDS } from '../game/data-kinds.js';
import { isTagKind, type Kind } from '../game/kinds.js';
import { PASSES } from '../passes/index.js';
import type { CommandCheck } from '../schemas/vocabulary/commands.js';
import type { Schema } from '../schemas/vocabulary/schema.js';
import type { FileContext, Pass, Tools, VisitorFactory } from '../semantics/pass.js';
import type { Plugin } from '../semantics/plugin.js';

/** What checks the files of one kind. */
interface KindChecks {
  readonly schemas: readonly { readonly pass: Pass; readonly schema: Schema }[];
  readonly files: readonly { readonly pass: Pass; readonly check: (file: FileContext) => void }[];
  readonly readsLibraries: boolean;
}

/** The built-in kinds, passes and schemas, with those of the plugins that are on. */
export class Toolkit implements Tools {
  readonly kinds: readonly Kind[];
  readonly passes: readonly Pass[];
  readonly commandChecks: readonly CommandCheck[];
  readonly visitors: readonly VisitorFactory[];
  /** The plugins that have a say in whether a file loads. */
  readonly admitters: readonly Plugin[];
  private readonly dataKinds: ReadonlySet<string>;
  private readonly checks = new Map<Kind, KindChecks>();
  private readonly extenders = new Map<string, ((base: Schema) => Schema)[]>();
  private readonly extended = new Map<Schema, Schema>();

  constructor(readonly plugins: readonly Plugin[]) {
    this.kinds = [...DATA_KINDS, ...TAG_KINDS, ...ASSET_KINDS, ...plugins.flatMap((plugin) => plugin.kinds ?? [])];
    this.passes = [...PASSES, ...plugins.flatMap((plugin) => plugin.passes ?? [])];
    this.dataKinds = new Set(this.kinds.filter(({ side }) => side === 'data').map(({ name }) => name));
    this.admitters = plugins.filter((plugin) => plugin.admit);
    this.commandChecks = this.passes.flatMap((pass) => pass.command ?? []);
    this.visitors = this.passes.flatMap((pass) => pass.visitor ?? []);
    for (const plugin of plugins) {
      for (const [name, extend] of Object.entries(plugin.extend ?? {})) addTo(this.extenders, name, extend);
    }
  }

  keepsReferences(registry: string): boolean {
    return this.dataKinds.has(registry);
  }

  checksOf(kind: Kind): KindChecks {
    return getOrMake(this.checks, kind, this.gatherChecks);
  }

  private readonly gatherChecks = (kind: Kind): KindChecks => {
    const names = isTagKind(kind) ? ['tags/*', kind.name] : [kind.name];
    const pick = <T>(table: Readonly<Record<string, T>> | undefined): T[] =>
      names.flatMap((name) => table?.[name] ?? []);
    return {
      schemas: this.passes.flatMap((pass) => pick(pass.schemas).map((schema) => ({ pass, schema }))),
      files: this.passes.flatMap((pass) => pick(pass.files).map((check) => ({ pass, check }))),
      readsLibraries: this.passes.some((pass) => names.some((name) => pass.readsLibraries?.includes(name))),
    };
  };

  variant(registry: string, id: Id): Schema | undefined {
    for (const plugin of this.plugins) {
      const schema = plugin.variants?.[registry]?.[id];
      if (schema) return schema;
    }
    return undefined;
  }

  schema(name: string, base: Schema): Schema {
    const extenders = this.extenders.get(name);
    return extenders
      ? getOrMake(this.extended, base, () => extenders.reduce((schema, extend) => extend(schema), base))
      : base;
  }
}
