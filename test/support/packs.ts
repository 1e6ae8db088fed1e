import { packMetadata } from './files.js';
import { folderIn } from './lint.js';

export const SOUND_TAG = '{"values": ["minecraft:flint"]}';
/** Fails in every release, which shows that the file was read. */
export const BROKEN = '{"values": [';

/** A pack with one item tag. `prefix` is empty, or ends in `/` or `!/`. */
export function packAt(prefix, { mc = '1.21.1', tag = SOUND_TAG, name = 'pebbles' } = {}) {
  return {
    [`${prefix}pack.mcmeta`]: packMetadata(mc),
    [`${prefix}data/demo/tags/${folderIn(mc, 'item')}/${name}.json`]: tag,
  };
}

export function fabricMod(jar, id, version = '1.0.0', rest = {}) {
  return { [`${jar}!/fabric.mod.json`]: { schemaVersion: 1, id, version, ...rest } };
}

/** Each dependency is the body of one TOML table. */
export function modsToml(id, version = '1.0.0', ...dependencies) {
  const tables = dependencies.map((body) => `[[dependencies.${id}]]\n${body.replaceAll('; ', '\n')}`);
  const head = 'modLoader = "javafml"\nloaderVersion = "[1,)"\nlicense = "MIT"';
  return [head, `[[mods]]\nmodId = "${id}"\nversion = "${version}"`, ...tables].join('\n');
}

export function prismManifest(mc, uid, version) {
  return {
    'mmc-pack.json': {
      components: [
        { uid: 'net.minecraft', version: mc },
        { uid, version },
      ],
    },
  };
}

/** Diagnostics as `severity rule file`. */
export function placed(diagnostics) {
  return diagnostics.map(({ severity, rule, file }) => `${severity} ${rule} ${file}`);
}
