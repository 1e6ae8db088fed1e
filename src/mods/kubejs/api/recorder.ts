import { type Finding, HOLE, parseId, quote, whyIllegal } from '../../../plugin-api.js';
import type { Follower } from '../follow/follower.js';
import { Fields, flatten, type Known, type Spot, Text } from '../follow/values.js';
import { illegalId } from '../rules.js';
import type { Role, Trace } from '../trace.js';

/** `3x ns:id`, `#ns:tag`, `ns:id {nbt}`, `ns:id[component]` or `ns:fluid 1000`. */
const STACK = /^(\d+x )?(#?)([\w.-]+:[\w./-]+|[a-z][a-z0-9_]*)(?:$|[[{]| [\d{])/;
const NOTHING = /^(?:minecraft:)?(?:air|empty)$/;
/** What lies under these keys names no ingredient, or one that may be missing on purpose. */
const OPAQUE_KEY = /conditions?$|^(?:nbt|components|predicates?|data|not)$/i;
const ITEMS_KEY = /^(?:ingredients?|inputs?|base|addition|template|results?|outputs?)$/;
const DEEPEST = 12;

/** The place to blame for a built id: the part that holds the fault. */
function culprit(text: Text, isAtFault: (part: string) => boolean): Text {
  const part = text.parts?.find((each) => isAtFault(each.text));
  return part ? culprit(part, isAtFault) : text;
}

/** Writes down what a script hands to KubeJS. */
export class Recorder {
  constructor(
    readonly trace: Trace,
    readonly follower: Follower,
  ) {}

  fault(at: Spot, finding: Finding): void {
    this.trace.faults.push({ finding, at, branch: this.follower.branch });
  }

  /** Reports a text that cannot be made an id. `effect` is what follows from that. */
  isLegal(text: Text, effect: string, id = text.text): boolean {
    if (parseId(id.replaceAll(HOLE, '')) !== undefined) return true;
    if (text.parts && this.follower.branch.isSelective) return false;
    const message = `${quote(id)} is not a valid id: ${whyIllegal(id.replaceAll(HOLE, ''))}`;
    const help = parseId(id.toLowerCase()) && `write ${id.toLowerCase()}`;
    this.fault(
      culprit(text, (part) => /[^a-z0-9_./:\uffff-]/.test(part)),
      { rule: illegalId, message, effect, help },
    );
    return false;
  }

  private text(text: Text, role: Role, given: string, isLoose: boolean): void {
    const [, count, hash, written] = STACK.exec(text.text) ?? [];
    if (!written || !text.isWhole || NOTHING.test(written)) return;
    // A word without a namespace may be a name from an enum.
    if (!written.includes(':') && (isLoose || role === 'argument' || role === 'listener')) return;
    text.isUsed = true;
    const isStrict = !isLoose && role !== 'argument' && role !== 'entry';
    if (isStrict && !this.isLegal(text, 'the call throws, and the rest of the handler does not run', written)) return;
    const id = parseId(written);
    const registry = hash && !given.startsWith('tags/') ? `tags/${given}` : given;
    if (id)
      this.trace.uses.push({ role, registry, id, text, branch: this.follower.branch, isLoose: isLoose && !count });
  }

  /** Takes the strings in a value, or in a list of them, as ids. Objects are read as the JSON of a recipe. */
  use(value: Known, role: Role, registry = 'item', isLoose = false): void {
    for (const entry of flatten(value)) {
      this.follower.spend(1);
      if (entry instanceof Text) this.text(entry, role, registry, isLoose);
      else if (entry instanceof Fields && registry === 'item') this.json(entry, role, '', 0);
    }
  }

  /** Only what is shaped like the game's ingredients and results is taken, as a mod may mean anything by the rest. */
  json(fields: Fields, role: Role, under: string, depth: number): void {
    if (depth > DEEPEST || this.follower.isSpent) return;
    const isMeasured = /fluid|liquid|gas|chemical/i.test(under) || fields.values.has('amount');
    const isForeign = role === 'argument';
    for (const [key, value] of fields.values) {
      if (OPAQUE_KEY.test(key)) continue;
      for (const entry of flatten(value)) {
        this.follower.spend(1);
        if (entry instanceof Fields) this.json(entry, role, under === 'key' ? 'ingredient' : key, depth + 1);
        if (!(entry instanceof Text)) continue;
        if (key === 'item' || key === 'fluid') this.text(entry, role, key, false);
        else if (isMeasured) continue;
        else if (key === 'tag') this.text(entry, role, 'tags/item', isForeign);
        else if (ITEMS_KEY.test(key) || under === 'key') this.text(entry, role, 'item', isForeign);
        else if (key === 'id' && /^(?:results?|outputs?|item)$/.test(under) && !fields.values.has('type'))
          this.text(entry, role, 'item', isForeign);
      }
    }
  }

  /** A string that was not followed to any use still shows that it is meant as an item. */
  stray(text: Text): void {
    const [, count, hash, id] = STACK.exec(text.text) ?? [];
    if (!id || hash || text.parts || NOTHING.test(id)) return;
    if (!(count ? /^(?:minecraft|kubejs):[a-z0-9_]+$/ : /^minecraft:[a-z0-9_]{6,}$/).test(id)) return;
    this.trace.uses.push({ role: 'stray', registry: 'item', id, text, branch: text.branch, isLoose: !count });
  }
}
