import { getOrMake, HOLE, LIMITS } from '../../plugin-api.js';
import { Globals } from './api/globals.js';
import { Recorder } from './api/recorder.js';
import { noteForeignRegistration } from './api/registries.js';
import type { Folder, Placed } from './folders.js';
import { Follower, scopeIn } from './follow/follower.js';
import {
  type Branch,
  type Call,
  type Known,
  remainsOf,
  type Spot,
  type Tampering,
  Text,
  UNKNOWN,
} from './follow/values.js';
import type { World } from './follow/walker.js';
import type { Script } from './script.js';
import type { SharedScope, Sharing } from './shared-scope.js';
import { Trace } from './trace.js';

const LOOKS_LIKE_ID = /^(?:\d+x )?[a-z0-9_.-]+:[a-z0-9_./\uffff-]+$/;

/** A question that following a script put to the other scripts, with the answer. */
interface Question {
  readonly name: string;
  readonly owner: Script | undefined;
  readonly answer: Sharing | undefined;
}

/** One following of one script. */
class Tracing implements World {
  readonly trace = new Trace();
  readonly questions: Question[] = [];
  private readonly follower: Follower;
  private readonly top: Branch;
  private readonly recorder: Recorder;
  private readonly globals: Globals;
  private readonly imports = new Map<string, Known>();
  private readonly answers = new Map<string, Sharing | undefined>();
  private readonly texts: Text[] = [];
  private isPastHandlers = false;

  constructor(
    private readonly script: Script,
    private readonly folder: Folder,
    private readonly scope: SharedScope,
  ) {
    this.follower = new Follower(this, LIMITS.followedSteps + 10 * script.size);
    this.top = this.follower.branch;
    this.recorder = new Recorder(this.trace, this.follower);
    this.globals = new Globals(this.recorder);
  }

  private ask(name: string, owner?: Script): Sharing | undefined {
    const answer = this.scope.sharing(this.folder, name, owner);
    this.questions.push({ name, owner, answer });
    return answer;
  }

  tampering(name: string): Tampering | undefined {
    return this.ask(name, this.script)?.tampering;
  }

  lookUp(name: string, at: Spot): Known {
    const shared = getOrMake(this.answers, name, () => this.ask(name));
    if (!shared) return this.globals.named(name, at);
    const { script, node, tampering } = shared;
    if (!script || !node) return UNKNOWN;
    if (!this.imports.has(name)) {
      // A definition may name itself.
      this.imports.set(name, UNKNOWN);
      const value = this.follower.under(this.top, () => this.follower.value(node, scopeIn(undefined, script)));
      this.imports.set(name, tampering ? remainsOf(value, tampering) : value);
    }
    return this.imports.get(name);
  }

  overhear(method: string, call: Call): void {
    const [first] = call.args;
    if (!(first instanceof Text)) return;
    if (method.startsWith('runCommand')) this.trace.commands.push(first);
    // A helper that nothing here calls is followed in the script that does call it.
    else if (
      /^(?:create|register)/.test(method) &&
      (first.isWhole || !this.isPastHandlers) &&
      this.folder === 'startup'
    )
      noteForeignRegistration(this.recorder, call);
  }

  noteText(text: Text): void {
    if (text.text.includes(':')) this.texts.push(text);
  }

  private sortUnusedTexts(): void {
    const used = new Set(this.texts.filter(({ isUsed }) => isUsed).map(({ node }) => node));
    for (const text of this.texts) {
      if (text.isUsed || (!text.parts && used.has(text.node)) || !LOOKS_LIKE_ID.test(text.text)) continue;
      if (text.script === this.script && !text.isPart && !text.text.includes(HOLE)) this.recorder.stray(text);
      if (this.folder === 'server') this.trace.named.add(text.text);
    }
  }

  run(): this {
    const { follower, script, trace } = this;
    try {
      follower.statements(script.code?.program.body ?? [], scopeIn(undefined, script));
      for (const handle of this.globals.handlers) handle();
      this.isPastHandlers = true;
      const followed = this.globals.handlers.length;
      follower.visitRest(script);
      for (const handle of this.globals.handlers.slice(followed)) handle();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      trace.isCut = true;
    }
    trace.isCut ||= follower.isSpent;
    this.sortUnusedTexts();
    return this;
  }
}

const kept = new WeakMap<Script, { readonly trace: Trace; readonly questions: readonly Question[] }>();

/** A script is followed again only when it changes, or something that it takes from another does. */
export function traceOf({ script, folder }: Placed, scope: SharedScope): Trace {
  const known = kept.get(script);
  const stands = known?.questions.every(({ name, owner, answer }) => {
    const now = scope.sharing(folder, name, owner);
    return !now === !answer && now?.node === answer?.node && now?.tampering === answer?.tampering;
  });
  if (known && stands) return known.trace;
  const { trace, questions } = new Tracing(script, folder, scope).run();
  kept.set(script, { trace, questions });
  return trace;
}
