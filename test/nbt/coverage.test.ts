import { expect, test } from 'vitest';
import { pathOf } from '../../src/core/id.js';
import { builtInData } from '../../src/game/data/built-in.js';
import { RELEASES } from '../../src/game/releases.js';
import { folderIn, lintFiles } from '../support/lint.js';

const families = RELEASES.filter(({ name, family }) => name === family);

test.each(families.map((release) => [release.name, release] as const))(
  '%s has the keys of every entity',
  async (mc, release) => {
    const types = [...(builtInData(release).list('entity_type')?.ids ?? [])].map(pathOf);
    const lines = types.map((type) => `data get entity @e[type=${type},limit=1] Nonsense`);
    const files = Object.fromEntries(
      lines.map((line, index) => [`data/demo/${folderIn(mc, 'function')}/f${index}.mcfunction`, line]),
    );
    const found = await lintFiles(files, { mc, info: true });
    expect(types.length).toBeGreaterThan(90);
    expect(found.filter(({ rule }) => rule === 'unknown-nbt-path')).toHaveLength(types.length);
  },
);
