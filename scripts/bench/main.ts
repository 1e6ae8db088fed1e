import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { buildSync } from 'esbuild';
import { type Measurement, measure } from './measure.js';
import { type Bench, type Input, type Race, raceInput, SUITES } from './suites.js';

interface Flags {
  readonly suite?: readonly string[];
  readonly peer?: string;
  readonly runs: string;
  readonly scratch: string;
}

function addInput(text: string, earlier: readonly Input[] = []): Input[] {
  const [, folders, mc] = /^(.+)@([^@]+)$/.exec(text) ?? [];
  if (!folders || !mc) throw new InvalidArgumentError('Write FOLDER@VERSION, such as ./pack@1.21.1.');
  return [...earlier, { folders: folders.split(',').map((folder) => path.resolve(folder)), mc }];
}

function row({ name, seconds, mebibytes }: Measurement, base: Measurement): string {
  const memory =
    mebibytes && base.mebibytes
      ? `${mebibytes.toFixed(0).padStart(6)} MiB ${(mebibytes / base.mebibytes).toFixed(2).padStart(7)}×`
      : '';
  return `  ${name.padEnd(20)}${seconds.toFixed(3).padStart(8)} s ${(seconds / base.seconds).toFixed(2).padStart(7)}×${memory}`;
}

async function runBench(inputs: readonly Input[], flags: Flags): Promise<void> {
  const scratch = path.resolve(flags.scratch);
  const bench: Bench = { scratch, floorScript: path.join(scratch, 'floor.mjs'), peer: flags.peer?.split(' ') };
  fs.mkdirSync(scratch, { recursive: true });
  buildSync({ entryPoints: ['scripts/bench/floor.ts'], outfile: bench.floorScript, format: 'esm' });
  const report = (races: readonly Race[]): void => {
    for (const { title, contenders } of races) {
      const results = measure(contenders, Number(flags.runs), scratch);
      console.log([`\n${title}`, ...results.map((result) => row(result, results[0] as Measurement))].join('\n'));
    }
  };
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}; medians of ${flags.runs}`,
  );
  const wanted = flags.suite ?? (inputs.length ? [] : Object.keys(SUITES));
  for (const [name, suite] of Object.entries(SUITES)) if (wanted.includes(name)) report(await suite(bench));
  for (const input of inputs) report(await raceInput(bench, input));
}

await new Command('npm run bench --')
  .description('Times whole packlint processes beside the cost of only reading the files.')
  .argument('[inputs...]', 'real packs, each as FOLDER[,FOLDER]@VERSION', addInput)
  .addOption(
    new Option('--suite <names...>', 'generated inputs (default: all, unless inputs are given)').choices(
      Object.keys(SUITES),
    ),
  )
  .option('--peer <command>', 'another checker, run as COMMAND FOLDER... --mc VERSION')
  .option('--runs <n>', 'how often each command is timed', '3')
  .option('--scratch <folder>', 'where generated inputs are kept', path.join(os.tmpdir(), 'packlint-bench'))
  .action((inputs: Input[] | undefined, flags: Flags) => runBench(inputs ?? [], flags))
  .parseAsync();
