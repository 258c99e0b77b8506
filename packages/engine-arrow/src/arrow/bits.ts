/** One byte a row as Arrow's one bit a row. The byte under a null may be anything. */
export function packBits(flags: ArrayLike<number>): Uint8Array {
  const bits = new Uint8Array(((flags.length + 63) >> 6) << 3);
  for (let row = 0; row < flags.length; row++) bits[row >> 3] |= (flags[row] & 1) << (row & 7);
  return bits;
}

/** `length` of Arrow's bits, from the bit `offset` on, as one byte a row. */
export function unpackBits(bits: Uint8Array, offset: number, length: number): Uint8Array {
  const flags = new Uint8Array(length);
  for (let row = 0, bit = offset; row < length; row++, bit++) flags[row] = (bits[bit >> 3] >> (bit & 7)) & 1;
  return flags;
}
