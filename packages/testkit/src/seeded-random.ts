/** A source of numbers from 0 up to, and not including, 1, which gives the same ones for the same seed. */
export function seededRandom(seed: number): () => number {
  let counter = mix(seed);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return mix(counter) / 2 ** 32;
  };
}

/** The finalizer of MurmurHash3, which spreads every bit of a counter over the result. */
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}
