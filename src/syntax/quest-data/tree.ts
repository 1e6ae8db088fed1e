import type { Span } from '../../core/finding.js';

/** A value with its place. A number or a truth value is kept as the word that was written, as ids need all 64 bits. */
export interface Datum extends Span {
  readonly type: 'string' | 'word' | 'list' | 'compound';
  readonly value: string | readonly Datum[] | ReadonlyMap<string, Datum>;
}

export class DataFault {
  constructor(
    readonly message: string,
    readonly at: Span,
    readonly help?: string,
  ) {}
}

export function fieldOf(datum: Datum | undefined, key: string): Datum | undefined {
  return datum?.type === 'compound' ? (datum.value as ReadonlyMap<string, Datum>).get(key) : undefined;
}

export function textOf(datum: Datum | undefined): string | undefined {
  return datum?.type === 'string' ? (datum.value as string) : undefined;
}

/** The entries of the list under a key. */
export function entriesAt(datum: Datum | undefined, key: string): readonly Datum[] {
  const list = fieldOf(datum, key);
  return list?.type === 'list' ? (list.value as readonly Datum[]) : [];
}
