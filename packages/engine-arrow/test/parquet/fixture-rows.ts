import type { Value } from "@delta-kernel/kernel/vectors";

/** The rows that `write_encodings` in fixtures/make_fixtures.py writes. */
export const ENCODED_ROWS: Value[][] = Array.from({ length: 300 }, (_, i) => [
  BigInt(i),
  i % 7 === 0 ? null : i % 3 === 0,
  i / 2,
  i % 5 === 0 ? null : `n${i % 11}`,
  i % 4 === 0 ? null : [0, 1].slice(0, i % 3),
  BigInt(i - 150),
]);
