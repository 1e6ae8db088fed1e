import type { Span } from '../../core/finding.js';
import { isCompound, UNKNOWN, type Value } from '../../core/value.js';
import type { LineContext } from '../../semantics/commands/visitor.js';
import type { KeyUsage, NameKind, NamesInFunction, Role, Usage } from '../../semantics/names/uses.js';
import { typesOf } from '../../semantics/names/value-types.js';
import type { NbtPath } from '../../syntax/nbt-path.js';
import { ScoreRecorder } from './score-uses.js';
import { TagRecorder } from './tag-uses.js';

/** Keys deeper or more numerous than this are data, and not names that commands spell out. */
const DEEPEST_KEY = 8;
const MOST_KEYS = 64;

function entryOf(map: Map<string, KeyUsage>, name: string): KeyUsage {
  let entry = map.get(name);
  if (!entry) {
    // All have one shape, which keeps the code that reads them fast.
    entry = {
      read: undefined,
      write: undefined,
      keys: undefined,
      types: 0,
      isOpen: false,
      isConsumed: false,
      isCleared: false,
    };
    map.set(name, entry);
  }
  return entry;
}

/** Collects the names of one function. */
export class Recorder {
  readonly found: NamesInFunction = {
    names: {
      objective: undefined,
      team: undefined,
      bossbar: undefined,
      tag: undefined,
      holder: undefined,
      storage: undefined,
    },
    storages: undefined,
  };

  mayHaveReturned = false;
  readonly scores: ScoreRecorder;
  readonly tags: TagRecorder;

  constructor(private readonly line: LineContext) {
    this.scores = new ScoreRecorder(line);
    this.tags = new TagRecorder(line);
  }

  private count(usage: Usage, role: Role, at: Span): void {
    const tally = role === 'read' ? usage.read : usage.write;
    if (tally) tally.count++;
    else if (role === 'read') usage.read = { count: 1, at: this.line.place(at) };
    else usage.write = { count: 1, at: this.line.place(at) };
  }

  name(kind: NameKind, name: string, role: Role, at: Span): void {
    const { names } = this.found;
    let usages = names[kind];
    if (!usages) {
      usages = new Map();
      names[kind] = usages;
    }
    if (name) this.count(entryOf(usages, name), role, at);
  }

  /** A use of an objective that not every criterion allows. It has been recorded as read. */
  demand(objective: string, use: 'triggeredAt' | 'changedAt', at: Span): void {
    const usage = this.found.names.objective?.get(objective);
    if (usage) usage[use] ??= this.line.place(at);
  }

  storage(id: string, role: Role, at: Span): KeyUsage {
    this.name('storage', id, role, at);
    this.found.storages ??= new Map();
    return entryOf(this.found.storages, id);
  }

  private key(parent: KeyUsage, key: string, role: Role, at: Span): KeyUsage {
    parent.keys ??= new Map();
    const usage = entryOf(parent.keys, key);
    this.count(usage, role, at);
    if (role === 'write' && usage.isCleared) usage.isCleared = false;
    return usage;
  }

  /** Gives the key at which the path ends. */
  path(root: KeyUsage, path: NbtPath, role: Role): KeyUsage {
    let usage = root;
    for (let index = 0; index < path.length && index < DEEPEST_KEY; index++) {
      const node = path[index] as NbtPath[number];
      if (node.type === 'key') usage = this.key(usage, node.key, role, node);
      if (node.type === 'index' || !node.filter) continue;
      this.value(usage, node.filter.value, 'read', node.filter);
      // Writing through a filter that matches nothing creates what it describes.
      if (role === 'write') this.value(usage, node.filter.value, 'write', node.filter);
    }
    if (path.length > DEEPEST_KEY) this.blur(usage);
    return usage;
  }

  value(usage: KeyUsage, value: Value, role: Role, at: Span, depth = 0): void {
    if (role === 'write') usage.types = (usage.types ?? 0) | typesOf(value);
    if (value === UNKNOWN) usage.isOpen = true;
    else if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) this.value(usage, value[index] as Value, role, at, depth);
    } else if (isCompound(value)) {
      const keys = Object.keys(value);
      if (depth >= DEEPEST_KEY || keys.length > MOST_KEYS) this.blur(usage);
      else for (const key of keys) this.value(this.key(usage, key, role, at), value[key] as Value, role, at, depth + 1);
    }
  }

  /** Notes a removal that is certain to run, of a key that the function has used. */
  clear(storage: string, path: NbtPath): void {
    let usage = this.found.storages?.get(storage);
    for (const node of path) usage = node.type === 'key' && !node.filter ? usage?.keys?.get(node.key) : undefined;
    if (usage && !this.mayHaveReturned) usage.isCleared = true;
  }

  blur(usage: KeyUsage): void {
    usage.isOpen = true;
    usage.isConsumed = true;
  }
}
