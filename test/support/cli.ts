import fs from 'node:fs';
import path from 'node:path';
import { main } from '../../src/cli/main.js';
import { scratchFolder, withMetadata, writeFiles } from './files.js';

/** Runs the command line in this process. With `columns`, standard output is a terminal. */
export async function packlint(cwd, args, { env = {}, columns, input = '' } = {}) {
  const printed = { stdout: '', stderr: '' };
  const output = (name) => ({
    columns,
    write: async (text) => {
      printed[name] += text;
    },
  });
  const host = {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    stdout: output('stdout'),
    stderr: output('stderr'),
    readInput: async () => Buffer.from(input),
  };
  const status = await main(typeof args === 'string' ? args.split(' ').filter(Boolean) : args, host);
  return { status, ...printed };
}

/** A scratch folder with the files, and a pack.mcmeta if they have a top-level `data/`. */
export function project(files, mc = '1.21.1') {
  return writeFiles(scratchFolder(), withMetadata(files, mc));
}

/** The errors and warnings of a run, as `name:line severity rule`. */
export async function reported(cwd, args = '', options = {}) {
  const { stdout, stderr } = await packlint(cwd, `${args} --format json`, options);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout)
    .diagnostics.filter(({ severity }) => severity !== 'info')
    .map(({ file, line, severity, rule }) => `${path.basename(file)}:${line} ${severity} ${rule}`);
}

/** Every file below a folder, with one character a byte. */
export function contentsOf(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).sort();
  const files = names.filter((name) => !name.startsWith('.git') && fs.lstatSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, name), 'latin1')]),
  );
}
