import { checkLooseValue, type Finding, once, quote, type Site, type StackContext } from '../../../plugin-api.js';
import { missingSemicolon, STOPS_ALL_SCRIPTS } from '../../crafttweaker/rules.js';
import { reportIn, type Script, scriptsOf } from '../../crafttweaker/scripts.js';
import type { Found, Scripted } from '../cross-checks.js';
import type { Modifier, Recipe, Upgrade } from '../model.js';
import { requirementType, targetFault } from '../modifiers.js';
import { BoundCall, textOf } from './arguments.js';
import { bind } from './binding.js';
import { type Chain, ChainFinder } from './chains.js';
import { Methods } from './methods.js';
import { duplicateScriptRecipe, invalidBuilderArgument, unfinishedBuilder } from './rules.js';
import { machinesIn, modifierOf, recipeOf, SETTING } from './summaries.js';

const REQUIREMENT_BRACKET = '<requirementtype:';

/** The methods that scripts may add to any class with `expand`: every name that is declared with parameters. */
function declaredMethods(scripts: readonly Script[]): ReadonlySet<string> {
  const expanding = scripts.filter(({ tokens }) => tokens.some(({ text }) => text === 'expand'));
  return new Set(
    expanding.flatMap(({ tokens }) =>
      tokens.flatMap(({ text }, index) =>
        tokens[index + 1]?.text === '(' && tokens[index - 1]?.text !== '.' ? text : [],
      ),
    ),
  );
}

class BuilderChecks implements Scripted {
  readonly recipes: Found<Recipe>[] = [];
  readonly upgrades: Found<Upgrade>[] = [];
  private readonly methods: Methods;
  private readonly names = new Map<string, Site>();

  constructor(
    private readonly context: StackContext,
    private readonly declared: () => ReadonlySet<string>,
  ) {
    this.methods = new Methods(context.target);
  }

  private report(script: Script, finding: Finding): void {
    reportIn(script, finding, this.context);
  }

  checkScript(script: Script): void {
    const { chains, unterminated } = new ChainFinder(script);
    for (const at of script.isPartial ? [] : unterminated.filter((token) => !script.unterminated.has(token))) {
      this.report(script, missingSemicolon(at));
    }
    for (const at of script.tokens) {
      if (at.type !== 'bracket' || !at.text.startsWith(REQUIREMENT_BRACKET) || at.text.includes('$')) continue;
      const name = at.text.slice(REQUIREMENT_BRACKET.length, -1);
      const id = name.includes(':') ? name : `minecraft:${name}`;
      for (const issue of checkLooseValue(this.context, requirementType, id)) {
        const { rule, message, help, severity, versioned } = issue;
        this.report(script, {
          rule,
          message,
          help,
          severity,
          versioned,
          at,
          effect: issue.effect ?? STOPS_ALL_SCRIPTS,
        });
      }
    }
    const modifiers = new Map<number, Modifier>();
    for (const chain of chains.filter(({ kind }) => kind === 'modifier')) {
      const [first, ...later] = this.bindAll(script, chain);
      const modifier = first && this.checkModifier(script, first, later);
      if (modifier) modifiers.set(chain.first, modifier);
    }
    for (const chain of chains) {
      if (chain.kind === 'upgrade') this.checkUpgrade(script, chain, modifiers);
      else if (chain.kind !== 'modifier') this.checkRecipe(script, chain);
    }
    if (script.isPartial) this.addUnseenRecipe(script);
  }

  private addUnseenRecipe({ file }: Script): void {
    this.recipes.push({ file, value: { isCraft: false, machine: undefined, requirements: [], isPartial: true } });
  }

  private bindAll(script: Script, { kind, calls }: Chain): BoundCall[] {
    return calls.flatMap((call) => {
      const bound = bind(call, this.methods.of(kind), this.context);
      if (bound instanceof BoundCall) {
        for (const finding of bound.faults(this.context)) this.report(script, finding);
        return bound;
      }
      if (!this.declared().has(call.name.text)) this.report(script, bound);
      return [];
    });
  }

  /** Whether the builder is, or may be, built. */
  private checkBuilt(script: Script, { kind, calls, escapes }: Chain, isUnderstood: boolean): boolean {
    if (escapes || !isUnderstood || script.isPartial || calls.some(({ name }) => name.text === 'build')) return true;
    this.report(script, {
      rule: unfinishedBuilder,
      at: calls.at(-1)?.name,
      message: `this ${kind === 'upgrade' ? kind : 'recipe'} is never built`,
      effect: 'nothing is added',
      help: 'end it with .build()',
    });
    return false;
  }

  private checkRecipe(script: Script, chain: Chain): void {
    const calls = this.bindAll(script, chain);
    const isUnderstood = calls.length === chain.calls.length;
    const firstRequirement = chain.calls.findIndex(({ name }) => !SETTING.test(name.text));
    for (const { name: at } of chain.calls.slice(0, firstRequirement < 0 ? undefined : firstRequirement)) {
      if (!['chance', 'delay', 'info'].includes(at.text)) continue;
      this.report(script, {
        rule: invalidBuilderArgument,
        severity: 'warning',
        at,
        message: `there is no requirement yet for ${at.text} to apply to`,
        effect: 'the mod logs it and ignores the call',
        help: 'call it right after the requirement',
      });
    }
    if (!this.checkBuilt(script, chain, isUnderstood)) return;
    const value = recipeOf(chain.kind === 'craft', calls, chain.escapes || !isUnderstood);
    this.recipes.push({ file: script.file, value });
    if (chain.runsOnce) for (const call of calls) this.checkName(script, chain, call);
  }

  private checkName(script: Script, { kind }: Chain, call: BoundCall): void {
    const [at] = call.args('name');
    const name = textOf(at);
    if (!name) return;
    const key = `${kind} ${name.includes(':') ? name : `crafttweaker:${name}`}`;
    const earlier = this.names.get(key);
    this.names.set(key, { file: script.file, at });
    if (!earlier) return;
    this.report(script, {
      rule: duplicateScriptRecipe,
      at,
      message: `another recipe is already named ${quote(name)}`,
      effect: 'only one of the two is kept',
      related: [{ ...earlier, message: 'the other one' }],
    });
  }

  private checkModifier(script: Script, call: BoundCall, later: readonly BoundCall[]): Modifier | undefined {
    const modifier = modifierOf(call, later);
    const fault = modifier?.target && targetFault(modifier.requirement, modifier.target.value);
    if (fault) this.report(script, { ...fault, at: modifier?.target?.at });
    return modifier;
  }

  private checkUpgrade(script: Script, chain: Chain, inline: ReadonlyMap<number, Modifier>): void {
    const calls = this.bindAll(script, chain);
    const isUnderstood = calls.length === chain.calls.length;
    if (!this.checkBuilt(script, chain, isUnderstood)) return;
    const machineCalls = calls.filter(({ name }) => name === 'machine');
    const modifierCalls = calls.filter(({ name }) => name === 'modifier' || /put$/.test(name));
    const lacking = !machineCalls.length ? 'machine' : !modifierCalls.length ? 'modifier' : undefined;
    if (lacking && isUnderstood && !chain.escapes && !script.isPartial) {
      this.report(script, {
        rule: unfinishedBuilder,
        severity: 'error',
        at: chain.calls.at(-1)?.name,
        message: `this upgrade is built without a ${lacking}`,
        effect: 'the script throws here',
      });
    }
    const machines = machineCalls.flatMap(machinesIn);
    const knowsMachines = !chain.escapes && machineCalls.every((call) => call.args('id', 'ids').every(textOf));
    const modifiers = modifierCalls.flatMap(
      (call) => this.checkModifier(script, call, []) ?? inline.get(call.call.args[0]?.first ?? -1) ?? [],
    );
    this.upgrades.push({
      file: script.file,
      value: { machines, modifiers: knowsMachines ? modifiers : [], addsCores: false },
    });
  }
}

/** Checks the mod's builders in CraftTweaker scripts, and gives what they add. */
export function checkBuilders(context: StackContext): Scripted {
  const scripts = scriptsOf(context.workspace, context.target.environment);
  const checks = new BuilderChecks(
    context,
    once(() => declaredMethods(scripts)),
  );
  for (const script of scripts) checks.checkScript(script);
  return checks;
}
