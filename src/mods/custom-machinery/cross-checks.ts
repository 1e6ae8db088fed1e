import {
  didYouMean,
  type Finding,
  getOrMake,
  type Id,
  listed,
  namespaceOf,
  nearest,
  quote,
  type Resource,
  type SourceFile,
  type StackContext,
} from '../../plugin-api.js';
import { anyServerScriptMatches } from '../kubejs/folders.js';
import { Catalogue } from './catalogue.js';
import { MODIFIERS_MISMATCH, REWORKED } from './eras.js';
import { type Leeway, obstacles } from './fitness.js';
import { MACHINE_IN_BLOCK, MACHINE_KIND, type Modifier, RECIPE, type Recipe, UPGRADE, type Upgrade } from './model.js';
import { tickInCraft, unboundGuiElement, uselessUpgrade } from './rules.js';

export interface Found<T> {
  readonly value: T;
  readonly file: SourceFile;
  /** The namespace of its file. A script has none. */
  readonly home?: string;
}

export interface Scripted {
  readonly recipes: readonly Found<Recipe>[];
  readonly upgrades: readonly Found<Upgrade>[];
}

const HAS_MODE = /^(?:item|durability|block|entity|drop|(?:fluid|energy|experience)(?:_per_tick)?)$/;

/** The checks that the mod does not make: whether machines, recipes and upgrades fit each other. */
class CrossChecks {
  private readonly catalogue: Catalogue;
  private readonly upgraded: ReadonlySet<Id>;
  private readonly withMoreCores: ReadonlySet<Id>;
  /** By machine, `type` and `type mode` of every requirement, and `*` if there may be more. */
  private readonly used = new Map<Id, Set<string>>();
  private readonly hasUnseenRecipes: boolean;

  constructor(
    private readonly context: StackContext,
    private readonly recipes: readonly Found<Recipe>[],
    private readonly upgrades: readonly Found<Upgrade>[],
  ) {
    this.catalogue = new Catalogue(context);
    const machinesOf = (some: readonly Found<Upgrade>[]): Set<Id> =>
      new Set(some.flatMap(({ value }) => value.machines.map((machine) => machine.value)));
    this.upgraded = machinesOf(upgrades);
    this.withMoreCores = machinesOf(upgrades.filter(({ value }) => value.addsCores));
    this.hasUnseenRecipes =
      recipes.some(({ value }) => !value.machine) || anyServerScriptMatches(context.workspace, /custom_?machine/i);
  }

  run(): void {
    this.catalogue.checkParents();
    this.checkGuis();
    for (const { value, resource } of this.context.facts(MACHINE_IN_BLOCK)) {
      this.catalogue.checkReference(value, resource.file, namespaceOf(resource.id), {
        effect: 'no block ever matches',
      });
    }
    for (const recipe of this.recipes) this.checkRecipe(recipe);
    for (const upgrade of this.upgrades) this.checkUpgrade(upgrade);
  }

  private checkGuis(): void {
    for (const [machineId, { machine, file }] of this.catalogue.machines) {
      const components = this.catalogue.get(machineId)?.components;
      for (const { type, id } of components ? machine.shown : []) {
        const ids = components?.flatMap((part) =>
          part.type.startsWith(type) || part.type.includes(':') ? (part.id ?? []) : [],
        );
        if (!ids || ids.includes(id.value)) continue;
        this.context.report({
          file,
          at: id.at,
          rule: unboundGuiElement,
          message: `the machine has no ${type === 'item' ? 'item slot' : 'fluid tank'} ${quote(id.value)}`,
          effect: 'the element cannot be used',
          meant: nearest(id.value, ids),
          help: didYouMean(id.value, ids) ?? 'add it to "components"',
        });
      }
    }
  }

  private leeway(id: Id): Leeway {
    const amounts = this.upgraded.has(id) || this.catalogue.get(id)?.hasModifiers === true;
    return { amounts, cores: this.withMoreCores.has(id) };
  }

  private checkRecipe({ value: recipe, file, home }: Found<Recipe>): void {
    const { context, catalogue } = this;
    for (const { type, at } of recipe.isCraft ? recipe.requirements : []) {
      if (type !== 'fuel' && !type.endsWith('_per_tick')) continue;
      context.report({
        file,
        at,
        rule: tickInCraft,
        message: `a craft recipe has no ticks for the ${type} requirement`,
        effect: 'it is tested, but nothing is ever consumed or produced',
        help: type === 'fuel' ? 'use a custom_machine recipe' : `use ${type.replace('_per_tick', '')}`,
      });
    }
    if (!recipe.machine) return;
    catalogue.checkReference(recipe.machine, file, home, { effect: 'the recipe loads, but no machine runs it' });
    const runners = catalogue.runnersOf(recipe.machine.value);
    const keys = recipe.requirements.flatMap(({ type, mode }) => [type, `${type} ${mode}`]);
    for (const id of runners) {
      const used = getOrMake(this.used, id, () => new Set());
      for (const key of recipe.isPartial ? ['*'] : keys) used.add(key);
    }
    const faultsOn = (id: Id): Finding[] => {
      const machine = catalogue.get(id);
      return machine ? obstacles(recipe, machine, this.leeway(id)) : [];
    };
    if (runners.some((id) => !faultsOn(id).length)) return;
    const definition = catalogue.machines.get(recipe.machine.value)?.file;
    const related = definition && [{ file: definition, message: 'the machine is defined here' }];
    for (const finding of faultsOn(recipe.machine.value)) context.report({ ...finding, file, related });
  }

  private checkUpgrade({ value: upgrade, file, home }: Found<Upgrade>): void {
    const { context, catalogue } = this;
    for (const machine of upgrade.machines) {
      catalogue.checkReference(machine, file, home, { effect: 'the upgrade loads, but never fits that machine' });
      if (catalogue.get(machine.value)?.components.some(({ type }) => type === 'item_upgrade') ?? true) continue;
      const slot = context.target.has(REWORKED)
        ? '"type": "custommachinery:item_upgrade"'
        : '"variant": "custommachinery:upgrade"';
      const definition = catalogue.machines.get(machine.value)?.file;
      context.report({
        file,
        at: machine.at,
        rule: uselessUpgrade,
        message: `${machine.value} has no upgrade slot`,
        effect: 'the upgrade has no effect on it',
        help: `give the machine a slot with ${slot}`,
        related: definition && [{ file: definition, message: 'the machine is defined here' }],
      });
    }
    const machines = upgrade.machines.map(({ value }) => value);
    for (const modifier of upgrade.modifiers) this.checkModifier(modifier, machines, file);
  }

  private checkModifier(
    { requirement, mode, hasTarget, at }: Modifier,
    machines: readonly Id[],
    file: SourceFile,
  ): void {
    const matchesAny = hasTarget && this.context.target.has(MODIFIERS_MISMATCH);
    if (requirement === 'speed' || requirement.includes(':') || matchesAny || this.hasUnseenRecipes) return;
    const key = HAS_MODE.test(requirement) ? `${requirement} ${mode}` : requirement;
    // The recipes of a machine that has none here may lie in a pack that was not given.
    const uses = machines.map((id) => this.used.get(id));
    if (!uses.length || uses.some((used) => !used || used.has('*') || used.has(key))) return;
    const twin = requirement.endsWith('_per_tick') ? requirement.replace('_per_tick', '') : `${requirement}_per_tick`;
    const hasTwin = uses.some((used) => used?.has(`${twin} ${mode}`));
    this.context.report({
      file,
      at,
      rule: uselessUpgrade,
      message: `no recipe of ${listed(machines, 'or', 4)} has the requirement ${requirement}${key === requirement ? '' : ` as an ${mode}`}`,
      effect: 'the modifier has no effect',
      meant: hasTwin ? `custommachinery:${twin}` : undefined,
      help: hasTwin ? `did you mean custommachinery:${twin}?` : undefined,
    });
  }
}

function found<T>({ value, resource }: { readonly value: T; readonly resource: Resource }): Found<T> {
  return { value, file: resource.file, home: namespaceOf(resource.id) };
}

export function crossCheck(context: StackContext, scripted: Scripted): void {
  const written = context.facts(RECIPE).map((fact) => {
    // The machine of a conditional recipe may come with the mod that the condition asks for.
    const isConditional = context.isConditional(fact.resource);
    return found(isConditional ? { ...fact, value: { ...fact.value, machine: undefined } } : fact);
  });
  const recipes = [...written, ...scripted.recipes];
  const upgrades = [...context.facts(UPGRADE).map(found), ...scripted.upgrades];
  if (recipes.length || upgrades.length || context.stack.ofKind(MACHINE_KIND).size) {
    new CrossChecks(context, recipes, upgrades).run();
  }
}
