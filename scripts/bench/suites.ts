import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { GROWING, oldPack, scriptedModpack } from './growing.js';
import { mod, modpackFiles, oneFunction, RELEASE, writeFolder, writeZip } from './inputs.js';
import type { Contender } from './measure.js';

/** Commands that are timed side by side. The others are compared with the first. */
export interface Race {
  readonly title: string;
  readonly contenders: readonly Contender[];
}

export interface Bench {
  /** Generated inputs are kept here, and made only once. */
  readonly scratch: string;
  readonly floorScript: string;
  readonly peer: readonly string[] | undefined;
  /** Whether a given pack is also timed zipped, for a range, and under `compat`. */
  readonly forms: boolean;
}

export interface Input {
  readonly folders: readonly string[];
  /** Without it, the files decide. */
  readonly mc: string | undefined;
}

const FIFTEEN_RELEASES = '1.20.3..1.21.10';
const OLD_PACKS = [
  { size: 20_000, nth: 10 },
  { size: 2000, nth: 1 },
  { size: 20_000, nth: 1 },
];
const MODS = 300;
const MOD_FILES = 200_000;

export function packlint(name: string, paths: readonly string[], mc?: string): Contender {
  return { name, command: [process.execPath, 'bin/packlint.js', ...paths, ...(mc ? ['--mc', mc] : [])] };
}

function floor(bench: Bench, folders: readonly string[]): Contender {
  return { name: 'floor', command: [process.execPath, bench.floorScript, ...folders] };
}

function peer(bench: Bench, { folders, mc }: Input): Contender[] {
  return bench.peer && mc ? [{ name: 'peer', command: [...bench.peer, ...folders, '--mc', mc] }] : [];
}

async function generated(bench: Bench, name: string, write: (folder: string) => unknown): Promise<string> {
  const folder = path.join(bench.scratch, name.replaceAll(' ', '-'));
  if (!fs.existsSync(folder)) {
    await write(`${folder}.part`);
    fs.renameSync(`${folder}.part`, folder);
  }
  return folder;
}

function zipOf(bench: Bench, folder: string): Promise<string> {
  const names = fastGlob.sync(['pack.mcmeta', '**/data/**', '**/assets/**'], { cwd: folder });
  const files = names.map((name) => [name, fs.readFileSync(path.join(folder, name))] as const);
  return writeZip(path.join(bench.scratch, 'zipped', `${path.basename(folder)}.zip`), files);
}

/** A given pack beside the floor and the peer, and in the other forms in which people check it. */
export async function raceInput(bench: Bench, input: Input): Promise<Race[]> {
  const { folders, mc } = input;
  const title = `${path.basename(folders[0] ?? '')} on ${mc ?? 'its own releases'}`;
  const whole = packlint('packlint', folders, mc);
  const alone = { title, contenders: [floor(bench, folders), whole, ...peer(bench, input)] };
  if (!bench.forms || !mc) return [alone];
  const forms = [
    whole,
    packlint(FIFTEEN_RELEASES, folders, FIFTEEN_RELEASES),
    packlint('compat', ['compat', ...folders]),
  ];
  if (folders.every((folder) => fs.existsSync(path.join(folder, 'pack.mcmeta')))) {
    forms.push(packlint('zipped', await Promise.all(folders.map((folder) => zipOf(bench, folder))), mc));
  }
  const [changed] = fastGlob.sync('data/*/function{,s}/**/*.mcfunction', { cwd: folders[0], absolute: true }).sort();
  if (changed)
    forms.push(packlint('one changed file', [changed, ...folders.slice(1).flatMap((other) => ['--with', other])], mc));
  return [alone, { title: `${title}, in other forms`, contenders: forms }];
}

export const SUITES: Readonly<Record<string, (bench: Bench) => Promise<Race[]>>> = {
  async startup(bench) {
    const folder = await generated(bench, 'one-function', (into) => writeFolder(into, oneFunction()));
    const node = { name: 'node -e 0', command: [process.execPath, '-e', '0'] };
    return [
      {
        title: 'One function',
        contenders: [node, packlint('packlint', [folder]), ...peer(bench, { folders: [folder], mc: RELEASE })],
      },
    ];
  },

  async scaling(bench) {
    const races: Race[] = [];
    for (const [name, { size, make }] of Object.entries(GROWING)) {
      const contenders: Contender[] = [];
      for (const count of [size, size * 10]) {
        const folder = await generated(bench, `${name}-${count}`, (into) => writeFolder(into, make(count)));
        contenders.push(packlint(`${count} ${name}`, [folder]));
      }
      races.push({ title: `Ten times the ${name}`, contenders });
    }
    return races;
  },

  async rewriting(bench) {
    const races: Race[] = [];
    for (const { size, nth } of OLD_PACKS) {
      const original = await generated(bench, `old-${size}-${nth}`, (into) => writeFolder(into, oldPack(size, nth)));
      const copy = `${original}-copy`;
      const prepare = (): void => {
        fs.rmSync(copy, { recursive: true, force: true });
        fs.cpSync(original, copy, { recursive: true });
      };
      const upgrade = ['upgrade', copy, '--to', RELEASE];
      const contenders = [
        packlint('lint', [original]),
        { ...packlint('--fix', [copy, '--fix'], RELEASE), prepare },
        { ...packlint('upgrade', upgrade), prepare },
      ];
      races.push({ title: `${size} files of 1.20.1, all moved and 1 in ${nth} rewritten for ${RELEASE}`, contenders });
    }
    return races;
  },

  async scripts(bench) {
    const folder = await generated(bench, 'scripted', (into) => writeFolder(into, scriptedModpack()));
    const contenders = [floor(bench, [folder]), packlint('packlint', [folder])];
    return [{ title: "A modpack's scripts and quests", contenders }];
  },

  async modpack(bench) {
    const numbers = Array.from({ length: MODS }, (_, number) => number);
    const unzipped = await generated(bench, 'modpack-unzipped', (into) => {
      for (const number of numbers) writeFolder(path.join(into, `mod${number}`), mod(number, MOD_FILES / MODS));
    });
    const instance = await generated(bench, 'modpack', async (into) => {
      writeFolder(into, modpackFiles(MODS));
      for (const number of numbers)
        await writeZip(path.join(into, `.minecraft/mods/mod${number}.jar`), mod(number, MOD_FILES / MODS));
    });
    return [
      { title: `A modpack of ${MODS} jars`, contenders: [floor(bench, [unzipped]), packlint('packlint', [instance])] },
    ];
  },
};
