/** The run cannot happen. The message is one plain sentence for the user. */
export class UsageError extends Error {}

/** A file cannot be read. The message gives the cause, as in "permission is denied". */
export class UnreadableFile extends Error {}

/** A file is past one of packlint's limits. The message says which. */
export class LimitExceeded extends UnreadableFile {}
