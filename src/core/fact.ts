/** A kind of thing that checking a file leaves behind for the whole-stack passes, such as a call. */
export interface FactType<T> {
  readonly name: string;
  /** Never set. It only carries the type. */
  readonly value?: T;
}

export function defineFact<T>(name: string): FactType<T> {
  return { name };
}
