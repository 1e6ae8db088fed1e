import path from 'node:path';
import { type Analysis, openAnalysis } from '../analysis/analysis.js';
import { BASELINE_NAME } from '../config/baseline-file.js';
import { CONFIG_NAME } from '../config/find.js';
import type { LintResult } from '../core/diagnostic.js';
import { UsageError } from '../core/errors.js';
import { isWithin } from '../core/paths.js';
import type { RunOptions } from '../policy/options.js';
import { printable } from '../report/terminal-text.js';
import { FileWatcher } from './file-watcher.js';
import type { Host } from './host.js';

/** A check as the flags and the config set it up. */
export interface PreparedCheck {
  readonly options: RunOptions;
  /** These two are absolute, and need not exist. */
  readonly configFile: string;
  readonly baselineFile: string;
  /** Prints the report and gives the exit status. */
  report(result: LintResult): Promise<number>;
}

const CLEAR_SCREEN = '\u001b[2J\u001b[3J\u001b[H';
/** What Vim, Emacs, JetBrains and others write beside a file while they save it. */
const TEMPORARY = /^\.#|^#.*#$|~$|\.(?:sw[a-p]|swx|tmp|crswap)$|___jb_\w+___$|^4913$/;

function placesOf(
  { options, configFile, baselineFile }: PreparedCheck,
  result: LintResult | undefined,
  cwd: string,
): string[] {
  const named = [options.paths?.length ? options.paths : '.', options.with, options.game, options.registryDump].flat();
  const packs = result?.packs.map((pack) => pack.path.split('!')[0]) ?? [];
  const places = new Set(
    [...named, ...packs, configFile, baselineFile].flatMap((place) => (place ? path.resolve(cwd, place) : [])),
  );
  const outermost: string[] = [];
  for (const place of [...places].sort((a, b) => a.length - b.length))
    if (!outermost.some((outer) => isWithin(place, outer))) outermost.push(place);
  return outermost;
}

class Watch {
  private check: PreparedCheck;
  private analysis: Analysis;
  private watcher: FileWatcher | undefined;
  /** The config or the baseline has changed, and has not been read without fault since. */
  private needsPreparing = false;
  private result: LintResult | undefined;
  private status = 0;

  constructor(
    first: PreparedCheck,
    private readonly prepare: () => Promise<PreparedCheck>,
    private readonly output: string | undefined,
    private readonly host: Host,
  ) {
    this.check = first;
    this.analysis = openAnalysis(first.options);
  }

  async run(): Promise<number> {
    const { signal } = this.host;
    signal?.addEventListener('abort', () => this.watcher?.close());
    try {
      await this.watchAll();
      // A first run that cannot happen is as a rule a mistyped command.
      await this.show(await this.checkAll());
      while (!signal?.aborted) await this.follow((await this.watcher?.next()) ?? []);
      return this.status;
    } finally {
      await this.watcher?.close();
    }
  }

  /** Says whether it had to start anew, and so may have missed a change. */
  private async watchAll(): Promise<boolean> {
    const { cwd } = this.host;
    const places = placesOf(this.check, this.result, cwd);
    if (places.every((place) => this.watcher?.covers(place))) return false;
    await this.watcher?.close();
    const output = this.output && path.resolve(cwd, this.output);
    this.watcher = new FileWatcher(places, cwd, (file) => file === output);
    await this.watcher.started();
    return true;
  }

  private async checkAll(): Promise<LintResult> {
    this.result = await this.analysis.result();
    if (!(await this.watchAll())) return this.result;
    this.analysis = openAnalysis(this.check.options);
    return this.checkAll();
  }

  private async follow(changed: readonly string[]): Promise<void> {
    if (!changed.length) return;
    const isSettings = (file: string): boolean =>
      [this.check.configFile, this.check.baselineFile].includes(file) ||
      [CONFIG_NAME, BASELINE_NAME].includes(path.basename(file));
    this.needsPreparing ||= changed.some(isSettings);
    this.analysis.update(changed.map((file) => ({ path: file })));
    const before = this.result;
    try {
      if (this.needsPreparing) {
        this.check = await this.prepare();
        this.analysis = openAnalysis(this.check.options);
        this.needsPreparing = false;
      }
      const result = await this.checkAll();
      const isNoise = changed.every((file) => TEMPORARY.test(path.basename(file)));
      if (!isNoise || JSON.stringify(result) !== JSON.stringify(before)) await this.show(result);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.result = undefined;
      this.status = 2;
      await this.clear();
      await this.host.stderr.write(`packlint: ${printable(error.message)}\n`);
      await this.prompt();
    }
  }

  private async show(result: LintResult): Promise<void> {
    await this.clear();
    this.status = await this.check.report(result);
    await this.prompt();
  }

  private async clear(): Promise<void> {
    const { stdout, env } = this.host;
    if (stdout.columns !== undefined && env.TERM !== 'dumb') await stdout.write(CLEAR_SCREEN);
  }

  private prompt(): Promise<void> {
    return this.host.stderr.write(`[${new Date().toTimeString().slice(0, 8)}] Watching for changes; Ctrl+C stops.\n`);
  }
}

/** Reports again after each change, until the process is interrupted. */
export async function watch(
  prepare: () => Promise<PreparedCheck>,
  output: string | undefined,
  host: Host,
): Promise<number> {
  return new Watch(await prepare(), prepare, output, host).run();
}
