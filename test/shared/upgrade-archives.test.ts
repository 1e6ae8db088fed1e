import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import JSZip from 'jszip';
import { afterAll, expect, test } from 'vitest';
import { resolveVersion } from '../../src/game/version-spec.js';
import { upgrade } from '../../src/index.js';
import { scratchFolder, writeFiles } from '../support/files.js';

const ARCHIVES = fs
  .readdirSync('../shared/game')
  .flatMap((name) => /^(.*)\.zip$/.exec(name)?.[1] ?? [])
  .sort((a, b) => resolveVersion(a).release.version - resolveVersion(b).release.version);
const COMPARED = /^data\/minecraft\/(recipe|loot_table|advancement|worldgen)s?\//;

/** What the game assumes for an absent key, which its generator writes in some releases and not in others. */
const DEFAULTS = {
  count: 1,
  add: false,
  bonus_rolls: 0,
  show_notification: true,
  sends_telemetry_event: false,
  hidden: false,
  announce_to_chat: true,
  show_toast: true,
  frame: 'task',
  music_volume: 1,
};
/** These are for the recipe book and for replays of chance, and no older file could have said them. */
const NEW_NOTES = ['category', 'random_sequence'];

/** One spelling for what means the same: no namespace, no defaults, and one element for a list of one. */
function plain(value) {
  if (typeof value === 'string') return value.replace('minecraft:', '');
  if (typeof value === 'number') return Math.fround(value);
  if (Array.isArray(value)) return value.length === 1 ? plain(value[0]) : value.map(plain);
  if (typeof value !== 'object') return value;
  const entries = Object.entries(value).filter(([key, member]) => DEFAULTS[key] !== member && !NEW_NOTES.includes(key));
  return Object.fromEntries(entries.map(([key, member]) => [plain(key), plain(member)]));
}

async function filesOf(archive) {
  const zip = await JSZip.loadAsync(fs.readFileSync(`../shared/game/${archive}.zip`));
  const entries = zip.file(/^(?:pack\.mcmeta|data\/minecraft\/(?!datapacks))/);
  return Object.fromEntries(await Promise.all(entries.map(async (entry) => [entry.name, await entry.async('string')])));
}

const totals = {};
afterAll(() => console.table(totals));

test.each(ARCHIVES.slice(1).map((to, at) => [ARCHIVES[at], to]))(
  "the game's data of %s loads in %s",
  async (from, to) => {
    const originals = await filesOf(from);
    const cwd = await writeFiles(scratchFolder(), originals);
    const { todo } = await upgrade({ cwd, from, to });
    expect(todo.filter(({ level }) => level === 'error')).toEqual([]);

    const shares = {};
    for (const [name, text] of Object.entries(await filesOf(to))) {
      const kind = COMPARED.exec(name)?.[1];
      if (!kind || !fs.existsSync(path.join(cwd, name))) continue;
      const isMojangs = (ours) => isDeepStrictEqual(plain(JSON.parse(ours)), plain(JSON.parse(text)));
      const isEqual = isMojangs(fs.readFileSync(path.join(cwd, name), 'utf8'));
      const original = originals[name] ?? originals[name.replace(`/${kind}/`, `/${kind}s/`)];
      const wasEqual = original !== undefined && isMojangs(original);
      for (const counts of [totals, shares]) {
        counts[kind] ??= { equalBefore: 0, equal: 0, compared: 0 };
        counts[kind].equalBefore += Number(wasEqual);
        counts[kind].equal += Number(isEqual);
        counts[kind].compared++;
      }
    }
    console.log(
      to,
      Object.entries(shares)
        .map(([kind, { equal, compared }]) => `${kind} ${equal}/${compared}`)
        .join(', '),
    );
    expect(shares.recipe.equal / shares.recipe.compared).toBeGreaterThan(0.85);
  },
  120_000,
);
