/** Finds the type of number in the words of an `execute store` into NBT. */
export const STORED_TYPE = /^execute store .* (byte|short|int|long|float|double)$/;
