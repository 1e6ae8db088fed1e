import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { getOrMake, once } from '../../core/collections.js';
import { type Era, includes, toVersion, type Version } from '../../core/era.js';
import type { Trust } from './game-data.js';

interface Section {
  readonly eras: readonly Era[];
  /** Rows, each with a line break before and after it. */
  readonly body: string;
}

function toEra(range: string): Era {
  const [first = '', last = first] = range.split('..');
  return { since: toVersion(first), until: toVersion(last) + 1 };
}

function covers(eras: readonly Era[], version: Version): boolean {
  return eras.some((span) => includes(span, version));
}

/**
 * A file of `data/`: rows of text, grouped by the releases that have them.
 *
 *     exact 1.13..1.20.1 26.1
 *     @1.13..1.20.1
 *     a row
 */
export class Table {
  private readonly trusts: readonly (readonly [Trust, readonly Era[]])[];
  private readonly sections: readonly Section[];

  constructor(text: string) {
    const [head = '', ...sections] = text.trimEnd().split('\n@');
    this.trusts = head.split('\n').map((line) => {
      const [trust, ...ranges] = line.split(' ');
      return [trust as Trust, ranges.map(toEra)];
    });
    this.sections = sections.map((section) => {
      const end = section.indexOf('\n');
      return { eras: section.slice(0, end).split(' ').map(toEra), body: `${section.slice(end)}\n` };
    });
  }

  /** Undefined for a release of which the table says nothing. */
  trust(version: Version): Trust | undefined {
    return this.trusts.find(([, eras]) => covers(eras, version))?.[0];
  }

  rows(version: Version): string[] {
    const bodies = this.sections.filter(({ eras }) => covers(eras, version)).map(({ body }) => body.slice(1, -1));
    return bodies.length ? bodies.join('\n').split('\n') : [];
  }

  /** The rows by their first word. Rows that share it are joined. */
  keyed(version: Version): Map<string, string> {
    const values = new Map<string, string>();
    for (const row of this.rows(version)) {
      const space = row.indexOf(' ');
      const key = space < 0 ? row : row.slice(0, space);
      const value = row.slice(key.length + 1);
      const earlier = values.get(key);
      values.set(key, earlier ? `${earlier} ${value}` : value);
    }
    return values;
  }

  /** When the table has this row. Empty if it never does. */
  erasOf(row: string): readonly Era[] {
    const line = `\n${row}\n`;
    return this.sections.find(({ body }) => body.includes(line))?.eras ?? [];
  }
}

/** The source and the bundle lie at different depths below the package's root. */
const dataFolder = once((): string => {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(folder, 'data', 'block-states.txt'))) {
    if (path.dirname(folder) === folder) throw new Error("packlint's data folder is missing; install packlint again");
    folder = path.dirname(folder);
  }
  return path.join(folder, 'data');
});

const tables = new Map<string, Table | undefined>();

/** The table `data/<name>.txt`, if there is one. */
export function builtInTable(name: string): Table | undefined {
  return getOrMake(tables, name, () => {
    // Packs can name registries, so the name is not trusted as a path.
    const file = /^[a-z_/-]+$/.test(name) && path.join(dataFolder(), `${name}.txt`);
    return file && fs.existsSync(file) ? new Table(fs.readFileSync(file, 'utf8')) : undefined;
  });
}
