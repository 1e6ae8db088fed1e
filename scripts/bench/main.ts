import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { buildSync } from 'esbuild';
import { type Measurement, measure, median } from './measure.js';
import { type Bench, type Input, packlint, type Race, raceInput, SUITES } from './suites.js';

interface Flags {
  readonly suite?: readonly string[];
  readonly peer?: string;
  readonly runs: string;
  readonly forms?: boolean;
  readonly edits?: string;
  readonly scratch: string;
}

function addInput(text: string, earlier: readonly Input[] = []): Input[] {
  const [, folders, mc] = /^(.+?)(?:@([^@/]+))?$/.exec(text) ?? [];
  if (!folders) throw new InvalidArgumentError('Write FOLDER or FOLDER@VERSION, such as ./pack@1.21.1.');
  return [...earlier, { folders: folders.split(',').map((folder) => path.resolve(folder)), mc }];
}

function row({ name, seconds, mebibytes }: Measurement, base: Measurement): string {
  const memory =
    mebibytes && base.mebibytes
      ? `${mebibytes.toFixed(0).padStart(6)} MiB ${(mebibytes / base.mebibytes).toFixed(2).padStart(7)}×`
      : '';
  return `  ${name.padEnd(20)}${seconds.toFixed(3).padStart(8)} s ${(seconds / base.seconds).toFixed(2).padStart(7)}×${memory}`;
}

/** The time from an edit to all diagnostics in an open analysis, beside that of a whole process. */
function timeEdits({ folders, mc = '' }: Input, { edits = '0', runs }: Flags, scratch: string): string {
  const script = path.join(scratch, 'edits.mjs');
  buildSync({ entryPoints: ['scripts/bench/edits.ts'], outfile: script, format: 'esm' });
  const [cold] = measure([packlint('cold run', folders, mc)], Number(runs), scratch) as [Measurement];
  const args = ['--expose-gc', script, path.resolve('dist/index.js'), mc, edits, ...folders];
  const { seconds, heapBefore, heapAfter } = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  const heap = `  heap: ${heapBefore.toFixed(1)} MiB, and ${heapAfter.toFixed(1)} MiB after ${edits} more edits`;
  return [row({ name: 'after an edit', seconds: median(seconds), mebibytes: undefined }, cold), heap].join('\n');
}

async function runBench(inputs: readonly Input[], flags: Flags): Promise<void> {
  const scratch = path.resolve(flags.scratch);
  const bench: Bench = {
    scratch,
    floorScript: path.join(scratch, 'floor.mjs'),
    peer: flags.peer?.split(' '),
    forms: flags.forms === true,
  };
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
  for (const input of inputs) {
    report(await raceInput(bench, input));
    if (flags.edits) console.log(timeEdits(input, flags, scratch));
  }
}

await new Command('npm run bench --')
  .description('Times whole packlint processes beside the cost of only reading the files.')
  .argument('[inputs...]', 'real packs, each as FOLDER[,FOLDER][@VERSION]', addInput)
  .addOption(
    new Option('--suite <names...>', 'generated inputs (default: all, unless inputs are given)').choices(
      Object.keys(SUITES),
    ),
  )
  .option('--peer <command>', 'another checker, run as COMMAND FOLDER... --mc VERSION')
  .option('--forms', 'also time each input zipped, for 15 releases, and under compat')
  .option('--edits <n>', 'also time edits in an open analysis, and weigh its heap after this many more')
  .option('--runs <n>', 'how often each command is timed', '3')
  .option('--scratch <folder>', 'where generated inputs are kept', path.join(os.tmpdir(), 'packlint-bench'))
  .action((inputs: Input[] | undefined, flags: Flags) => runBench(inputs ?? [], flags))
  .parseAsync();
