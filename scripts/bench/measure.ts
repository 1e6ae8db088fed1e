import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  /** Runs before each timing, for a command that changes its input. */
  readonly prepare?: () => void;
}

export interface Measurement {
  readonly name: string;
  /** The median wall time of the whole process. */
  readonly seconds: number;
  /** Peak resident memory. Undefined for a command that is not Node. */
  readonly mebibytes: number | undefined;
}

const MEMORY_HOOK = `process.on('exit', () =>
  require('node:fs').writeFileSync(process.env.BENCH_MEMORY_FILE, String(process.resourceUsage().maxRSS)));`;

/** A process inherits the peak of the one that starts it, so a small one stands between. */
const GO_BETWEEN = `const [, options, program, ...args] = process.argv;
  const env = { ...process.env, NODE_OPTIONS: JSON.parse(options) };
  process.exitCode = require('node:child_process').spawnSync(program, args, { env, stdio: 'inherit' }).status ?? 2;`;

function run({ name, command, prepare }: Contender, env: NodeJS.ProcessEnv): number {
  prepare?.();
  const [program = '', ...args] = command;
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${name} did not run to a report: ${error?.message ?? stderr}`);
  return seconds;
}

/** In a run of its own, as the hook costs time. It also brings the files into the system's cache. */
function peakMemory(contender: Contender, scratch: string): number | undefined {
  const [hook, result] = [path.join(scratch, 'memory.cjs'), path.join(scratch, 'memory.txt')];
  fs.writeFileSync(hook, MEMORY_HOOK);
  fs.rmSync(result, { force: true });
  const options = JSON.stringify(`--require ${JSON.stringify(hook)}`);
  const command = [process.execPath, '-e', GO_BETWEEN, '--', options, ...contender.command];
  run({ ...contender, command }, { ...process.env, BENCH_MEMORY_FILE: result });
  return fs.existsSync(result) ? Number(fs.readFileSync(result, 'utf8')) / 1024 : undefined;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Takes turns, so that a change in the machine's load hits all alike. */
export function measure(contenders: readonly Contender[], runs: number, scratch: string): Measurement[] {
  const memory = contenders.map((contender) => peakMemory(contender, scratch));
  const rounds = Array.from({ length: runs }, () => contenders.map((contender) => run(contender, process.env)));
  return contenders.map(({ name }, index) => ({
    name,
    seconds: median(rounds.map((round) => round[index] as number)),
    mebibytes: memory[index],
  }));
}
