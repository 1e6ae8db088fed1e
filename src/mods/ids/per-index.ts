import type { IdContext, Ids } from '../../plugin-api.js';

/** Work that a plugin's source of ids and its pass share. It lasts as long as the index, which no edit outlives. */
export function perIndex<T>(work: (context: IdContext) => T): (context: IdContext) => T {
  const results = new WeakMap<Ids, T>();
  return (context) => {
    if (!results.has(context.ids)) results.set(context.ids, work(context));
    return results.get(context.ids) as T;
  };
}
