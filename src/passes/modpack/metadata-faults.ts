import { stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { UNFILLED } from '../../load/mods/mod-metadata.js';

/** A fault in a mod's metadata. */
export interface MetadataFault {
  readonly message: string;
  readonly help?: string | undefined;
  /** What follows, if the loader starts all the same. */
  readonly harm?: string;
  /** The key and the text that show where it lies. */
  readonly key?: string;
  readonly value?: string | undefined;
}

/** `samples` shows how to write each required key. */
export function missingKeys(holder: Value, samples: Readonly<Record<string, string>>, where: string): MetadataFault[] {
  return Object.entries(samples)
    .filter(([key]) => (valueAt(holder, key) ?? '') === '')
    .map(([key, sample]) => ({ message: `the key ${quote(key)} is missing`, help: `add ${sample} ${where}` }));
}

/** `others` names what an id may hold besides letters and digits. */
export function idFault(holder: Value, key: string, pattern: RegExp, others: string): MetadataFault[] {
  const value = stringOf(valueAt(holder, key));
  if (!value || pattern.test(value)) return [];
  const help = `start with a letter, and use 2 to 64 of a-z, 0-9, ${others}`;
  return [{ message: `${quote(value)} is not a valid mod id`, help, key, value }];
}

/** What a key must hold: the words for it, and the test. */
export type Shape = readonly [description: string, fits: (value: Value) => boolean];

export const TEXT: Shape = ['text in quotes', (value) => typeof value === 'string'];

export function shapeFaults(holder: Value, shapes: Readonly<Record<string, Shape>>): MetadataFault[] {
  return Object.entries(shapes).flatMap(([key, [description, fits]]) => {
    const value = valueAt(holder, key);
    if (value === undefined || fits(value)) return [];
    // The text goes along, as a placeholder in it may become anything.
    return {
      message: `${quote(key)} must be ${description}`,
      key,
      value: JSON.stringify(value).includes(UNFILLED) ? UNFILLED : stringOf(value),
    };
  });
}
