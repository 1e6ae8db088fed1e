import {
  addTo,
  cycles,
  type Finding,
  getOrMake,
  type Id,
  namespaceOf,
  type SourceFile,
  type StackContext,
} from '../../plugin-api.js';
import { type Component, MACHINE, MACHINE_KIND, type Machine, type Placed, type Processor } from './model.js';
import { machineParentLoop, unknownMachine } from './rules.js';
import { MOD } from './spelling.js';

/** A machine with all that it inherits. */
export interface Built {
  readonly id: Id;
  readonly components: readonly Component[];
  readonly processor: Processor;
  readonly hasModifiers: boolean;
}

const BARE: Built = { id: '', components: [], processor: { type: 'machine', cores: 1 }, hasModifiers: false };
const MACHINE_FILE = /^data\/([^/]+)\/machines?\/(.+)\.json$/;

/** The machines of a stack. */
export class Catalogue {
  readonly machines = new Map<Id, { readonly machine: Machine; readonly file: SourceFile }>();
  private readonly built = new Map<Id, Built | undefined>();
  private readonly heirs = new Map<Id, Id[]>();
  private readonly runners = new Map<Id, readonly Id[]>();
  /** Those with a file, even one that cannot be read or lies in the wrong folder: that has its own finding. */
  private readonly written: ReadonlySet<Id>;
  private readonly namespaces: ReadonlySet<string>;

  constructor(private readonly context: StackContext) {
    const { stack } = context;
    const misplaced = stack.strays.flatMap(({ innerPath }) =>
      MACHINE_FILE.test(innerPath) ? innerPath.replace(MACHINE_FILE, '$1:$2') : [],
    );
    this.written = new Set([...stack.ofKind(MACHINE_KIND).keys(), ...misplaced]);
    this.namespaces = new Set(Array.from(this.written, namespaceOf));
    for (const { value: machine, resource } of context.facts(MACHINE)) {
      this.machines.set(resource.id, { machine, file: resource.file });
      if (machine.parent && machine.takesParentRecipes) addTo(this.heirs, machine.parent.value, resource.id);
    }
  }

  /** Undefined if the machine or one of its ancestors is missing or cannot be read in full. */
  get(id: Id): Built | undefined {
    const chain = new Set<Id>();
    let at: Id | undefined = id;
    while (at !== undefined && !this.built.has(at) && !chain.has(at)) {
      chain.add(at);
      at = this.machines.get(at)?.machine.parent?.value;
    }
    let base = at === undefined ? BARE : this.built.get(at);
    for (const link of [...chain].reverse()) {
      const own = this.machines.get(link)?.machine;
      base =
        base && own && own.components !== 'unknown'
          ? {
              id: link,
              components: own.components ?? base.components,
              processor: own.processor ?? base.processor,
              hasModifiers: own.hasModifiers || base.hasModifiers,
            }
          : undefined;
      this.built.set(link, base);
    }
    return this.built.get(id);
  }

  /** The machine, and the descendants that run its recipes too. */
  runnersOf(id: Id): readonly Id[] {
    return getOrMake(this.runners, id, () => {
      const found = new Set([id]);
      for (const parent of found) for (const heir of this.heirs.get(parent) ?? []) found.add(heir);
      return [...found];
    });
  }

  /** Any pack or mod may define machines, so an id is judged only in a namespace that is at home here. */
  private isMissing(id: Id, home: string | undefined): boolean {
    if (this.written.has(id)) return false;
    const status = this.context.ids.status(MACHINE_KIND, id);
    if (status === 'present') return false;
    const namespace = namespaceOf(id);
    const { mods, complete, allModsKnown } = this.context.target.environment;
    if (complete || allModsKnown || namespace === 'minecraft' || this.namespaces.has(namespace)) return true;
    return namespace === home && namespace !== MOD && !mods.has(namespace);
  }

  /** `home` is the namespace of the file that names the machine. */
  checkReference(
    { value: id, at }: Placed<Id>,
    file: SourceFile,
    home: string | undefined,
    outcome: Pick<Finding, 'effect' | 'severity'>,
  ): void {
    if (!this.isMissing(id, home)) return;
    const { help, nearest: meant } = this.context.ids.advise(MACHINE_KIND, id) ?? {};
    const missing = { registry: MACHINE_KIND, id };
    this.context.report({
      file,
      at,
      rule: unknownMachine,
      message: `there is no machine ${id}`,
      help,
      meant,
      missing,
      ...outcome,
    });
  }

  checkParents(): void {
    for (const [id, { machine, file }] of this.machines) {
      if (!machine.parent) continue;
      this.checkReference(machine.parent, file, namespaceOf(id), {
        severity: 'error',
        effect: 'the mod skips this machine',
      });
    }
    const parentOf = (id: Id): Id[] => [this.machines.get(id)?.machine.parent?.value ?? []].flat();
    for (const loop of cycles(this.machines.keys(), parentOf)) {
      const first = this.machines.get(loop[0] ?? '');
      if (!first) continue;
      const shown = loop.length > 6 ? [...loop.slice(0, 5), '…'] : loop;
      this.context.report({
        file: first.file,
        at: first.machine.parent?.at,
        rule: machineParentLoop,
        message: `the machine is its own ancestor: ${[...shown, loop[0]].join(' -> ')}`,
        effect: loop.length > 2 ? 'the reload never ends' : 'the mod skips these machines',
        impact: loop.length > 2 ? 'start' : 'file',
        help: 'remove "parent" from one of them',
      });
    }
  }
}
