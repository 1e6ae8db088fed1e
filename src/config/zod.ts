/** The part of zod that the config needs. Bundled behind a dynamic import, it starts far faster than the package. */
export { array, boolean, enum, int, record, strictObject, string, toJSONSchema, union } from 'zod';
