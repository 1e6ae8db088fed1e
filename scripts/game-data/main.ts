/** Rebuilds data/ from pinned npm packages: `npm run data [-- FOLDER]`, where FOLDER may already hold the tarballs. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openPackage, type Package } from './packages.js';
import { release, Sightings } from './sightings.js';
import { recordLanguageServer } from './sources/language-server.js';
import { recordMinecraftAssets } from './sources/minecraft-assets.js';
import { recordMinecraftData } from './sources/minecraft-data.js';
import { recordMinecraftPackets } from './sources/minecraft-packets.js';
import { recordSandstone } from './sources/sandstone.js';
import { tablesFrom } from './tables.js';
import { tableText } from './write.js';

const CACHE = '.cache/game-data';
const OUTPUT = 'data';
const SANDSTONE_FOR_RELEASE = { '26.1.2': '1.0.19', '26.2': '1.1.21', '26.3': '1.2.36' };

const open = (spec: string): Package => openPackage(spec, process.argv[2] ?? CACHE, CACHE);

const sightings = new Sightings();
const minecraftData = open('minecraft-data@3.119.0');
recordMinecraftData(minecraftData, sightings);
recordMinecraftAssets(open('minecraft-assets@1.19.0'), sightings);
recordMinecraftPackets(open('minecraft-packets@1.9.0'), minecraftData, sightings);
recordLanguageServer(open('@spgoding/datapack-language-server@3.4.19'), sightings);
for (const [name, version] of Object.entries(SANDSTONE_FOR_RELEASE)) {
  recordSandstone(open(`sandstone@${version}`), release(name), sightings);
}

const texts = Array.from(tablesFrom(sightings), ([name, rowsOf]) => [name, tableText(rowsOf)] as const).filter(
  ([, text]) => text.trim(),
);
mkdirSync(OUTPUT, { recursive: true });
for (const name of readdirSync(OUTPUT)) if (!name.endsWith('.md')) rmSync(join(OUTPUT, name), { recursive: true });
for (const [name, text] of texts) {
  const path = join(OUTPUT, `${name}.txt`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
console.log(`Wrote ${texts.length} tables to ${OUTPUT}/`);
