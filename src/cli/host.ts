import fs from 'node:fs';
import { once } from '../core/collections.js';
import { UsageError } from '../core/errors.js';
import { libraries } from '../core/libraries.js';
import { LIMITS } from '../core/limits.js';
import { tuneForOneRun } from './tuning.js';

/** One of the process's output streams. */
export interface Output {
  /** Resolves once the text is out, or nobody is listening any more. */
  write(text: string): Promise<void>;
  /** Undefined unless it is a terminal. */
  readonly columns: number | undefined;
}

/** All that the command line takes from the process that it runs in. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Ends `--watch`. A process needs none, as an interrupt ends it. */
  readonly signal?: AbortSignal;
  /** Told that the work ahead is more than a few files. */
  expectLongRun?(): void;
  /** All of standard input. */
  readInput(): Promise<Buffer>;
}

/** The reader has gone, as `head` does when it has enough. Windows calls that EOF. */
const CLOSED_PIPE = ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'];
const USUAL_COLUMNS = 80;

function ignore(): void {}

/** Rules most out without loading `node:tty`. */
function mayBeTerminal(descriptor: number): boolean {
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isCharacterDevice()) return false;
    return process.platform === 'win32' || stats.rdev !== fs.statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
  } catch {
    return false;
  }
}

/** Gives what is left where a pipe is full or gone, which the stream then deals with. */
function writeDirectly(descriptor: number, bytes: Buffer): Buffer {
  let written = 0;
  try {
    while (written < bytes.length) written += fs.writeSync(descriptor, bytes, written);
  } catch {
    // The stream meets the same fault.
  }
  return bytes.subarray(written);
}

function writeToStream(name: 'stdout' | 'stderr', content: string | Buffer): Promise<void> {
  return new Promise((resolve, reject) => {
    const stream = process[name];
    // The callback gets the error too, but without a listener it would end the process.
    stream.off('error', ignore).on('error', ignore);
    stream.write(content, (error?: NodeJS.ErrnoException | null) => {
      if (error && name === 'stdout' && !CLOSED_PIPE.includes(error.code ?? '')) reject(error);
      else resolve();
    });
  });
}

/** Node builds a stream on first use, which takes longer than checking a function. Only a terminal needs one. */
function outputTo(name: 'stdout' | 'stderr'): Output {
  const descriptor = name === 'stdout' ? 1 : 2;
  let usesStream = false;
  const isTerminal = once(() => mayBeTerminal(descriptor) && libraries.tty().isatty(descriptor));
  return {
    get columns(): number | undefined {
      return isTerminal() ? process[name].columns || USUAL_COLUMNS : undefined;
    },
    async write(text): Promise<void> {
      if (usesStream || isTerminal()) return writeToStream(name, text);
      const rest = writeDirectly(descriptor, Buffer.from(text));
      usesStream = rest.length > 0;
      if (usesStream) await writeToStream(name, rest);
    },
  };
}

async function readInput(): Promise<Buffer> {
  if (process.stdin.isTTY) throw new UsageError('Standard input is a terminal; pipe the text of the file into it.');
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of process.stdin) {
    pieces.push(piece);
    size += piece.length;
    // Enough for the file to be refused like any other of that size.
    if (size > LIMITS.fileSize) break;
  }
  return Buffer.concat(pieces);
}

export function processHost(): Host {
  return {
    cwd: process.cwd(),
    env: process.env,
    stdout: outputTo('stdout'),
    stderr: outputTo('stderr'),
    readInput,
    expectLongRun: tuneForOneRun,
  };
}

/** `--color` and `--no-color` win, then NO_COLOR, then FORCE_COLOR. Otherwise only a terminal gets colour. */
export function wantsColor({ env, stdout }: Host, flag: boolean | undefined): boolean {
  if (flag !== undefined) return flag;
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stdout.columns !== undefined && env.TERM !== 'dumb';
}
