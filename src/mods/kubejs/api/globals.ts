import { quote } from '../../../plugin-api.js';
import { objectFunctions } from '../follow/methods.js';
import {
  type Call,
  Closure,
  callable,
  flatten,
  Host,
  type Known,
  Probe,
  type Spot,
  Text,
  UNDECIDED,
  UNKNOWN,
  wholeText,
  withMethods,
} from '../follow/values.js';
import { invalidRecipe } from '../rules.js';
import { RECIPE_METHOD, recipesEvent } from './recipes.js';
import type { Recorder } from './recorder.js';
import { filesEvent, registryEvent, tagsEvent } from './registries.js';

/** The globals that only some versions of KubeJS, or some folders, have. */
const OF_ONE_VERSION = /^(?:java|Java|settings|onForgeEvent|ForgeEvents|ForgeModEvents)$/;
const LISTENED_TO: Readonly<Record<string, string>> = {
  ItemEvents: 'item',
  BlockEvents: 'block',
  EntityEvents: 'entity_type',
};
const TAKES_ID = /^(?:\w*[cC]licked|placed|broken|crafted|smelted|foodEaten|pickedUp|dropped|death|hurt|spawned)$/;
const OLD_TAG_EVENT = /^(?:tags\.(item|block|fluid|entity_type)s|(item|block|fluid|entity_type)\.tags)$/;

function registryNamed(value: Known): string | undefined {
  return wholeText(value)?.replace(/^minecraft:/, '');
}

/** KubeJS, as a script sees it. */
export class Globals {
  /** The handlers that wait for all scripts to load. */
  readonly handlers: (() => void)[] = [];

  constructor(private readonly recorder: Recorder) {}

  private listen(group: string, name: string | undefined, { script, node }: Spot): void {
    this.recorder.trace.listeners.push({ group, name, script, node, branch: this.recorder.follower.branch });
  }

  private handle({ args }: Call, event: Host | undefined): Known {
    const { follower } = this.recorder;
    const { branch } = follower;
    const handler = args.at(-1);
    if (handler instanceof Closure)
      this.handlers.push(() => follower.handle(handler, event ?? UNKNOWN, branch, event !== undefined));
    else event?.onEscape?.();
    return undefined;
  }

  private eventOf(name: string, call: Call): Host | undefined {
    const registry = registryNamed(call.args[0]);
    if (name === 'ServerEvents.recipes') return recipesEvent(this.recorder);
    if (name === 'StartupEvents.registry') return registryEvent(this.recorder, registry, call);
    if (name === 'ServerEvents.tags') return registry ? tagsEvent(this.recorder, registry) : undefined;
    return /^(?:Server|Client)Events\.(?:\w+Priority|generate)(?:Data|Assets)$/.test(name)
      ? filesEvent(this.recorder)
      : undefined;
  }

  private oldEventOf(name: string, call: Call): Host | undefined {
    const [, before, after] = OLD_TAG_EVENT.exec(name) ?? [];
    const tagged = before ?? after;
    if (tagged) return tagsEvent(this.recorder, tagged);
    if (name === 'recipes') return recipesEvent(this.recorder);
    if (/^(?:item|block|fluid|mob_effect|enchantment|sound_event)\.registry$/.test(name))
      return registryEvent(this.recorder, name.replace('.registry', ''), call);
    return /^server\.datapack\.|^client\.generate_assets$/.test(name) ? filesEvent(this.recorder) : undefined;
  }

  private group(group: string): Host {
    return withMethods((name, call) => {
      this.listen(group, name, call);
      const registry = LISTENED_TO[group];
      if (registry && TAKES_ID.test(name) && call.args.length > 1)
        this.recorder.use(call.args[0], 'listener', registry);
      return this.handle(call, this.eventOf(`${group}.${name}`, call));
    });
  }

  private onEvent(): Host {
    return callable((call) => {
      const name = wholeText(call.args[0]);
      this.listen('onEvent', name, call);
      return this.handle(call, this.oldEventOf(name ?? '', call));
    });
  }

  private test(value: Known): Probe {
    for (const text of flatten(value)) if (text instanceof Text) this.recorder.trace.tested.add(text.text);
    return new Probe();
  }

  /** What `Item.of` and its like give. */
  private stack(given: Known): Host {
    const self: Host = new Host((name, at) => {
      if (RECIPE_METHOD.test(name)) {
        const message = `${quote(name)} is a method of recipes, and not of items or ingredients`;
        const effect = 'the call throws, and the rest of the handler does not run';
        this.recorder.fault(at, { rule: invalidRecipe, message, effect, help: 'chain it to the recipe' });
      }
      if (name === 'empty') return this.test(given);
      if (/^(?:id|stacks|itemIds|first)$/.test(name)) return new Host(() => this.test(given));
      if (/^(?:isEmpty|get(?:Id|Stacks|ItemIds|First))$/.test(name)) return callable(() => this.test(given));
      return /^(?:with|weak|strong|ignore)/.test(name) ? callable(() => self) : UNKNOWN;
    });
    return self;
  }

  private stacks(registry: string): Host {
    return withMethods((name, call) => {
      const [given] = call.args;
      if (name === 'exists') return this.test(given);
      if (name !== 'of') return this.recorder.follower.apply(UNKNOWN, call);
      this.recorder.use(given, 'stack', registry);
      return this.stack(given);
    });
  }

  private platform(): Host {
    return new Host((name) => {
      if (name === 'mods')
        return new Host(
          () =>
            new Host(
              () => UNKNOWN,
              () => new Probe(),
            ),
        );
      return callable(({ args }) => {
        const isOfMod = name === 'isLoaded' || name === 'isModLoaded';
        return new Probe([(isOfMod && wholeText(args[0])) || UNDECIDED]);
      });
    });
  }

  named(name: string, at: Spot): Known {
    if (name === 'Item' || name === 'Ingredient' || name === 'InputItem' || name === 'OutputItem')
      return this.stacks('item');
    if (name === 'Fluid') return this.stacks('fluid');
    if (name === 'Platform') return this.platform();
    if (name === 'Object') return objectFunctions(this.recorder.follower);
    if (name === 'onEvent') return this.onEvent();
    if (OF_ONE_VERSION.test(name)) this.listen(name, undefined, at);
    return /^[A-Z]\w*Events$/.test(name) && !OF_ONE_VERSION.test(name) ? this.group(name) : UNKNOWN;
  }
}
