import { DeltaError } from "@delta-kernel/kernel";

/** How far a follower has come: through `rows` rows of a version's own commit, or of its whole snapshot. */
export interface Position {
  readonly version: number;
  readonly inSnapshot: boolean;
  readonly rows: number;
}

// Users store offsets, so this layout is fixed: 26 bits of version, 1 for the snapshot and 36 of rows. It makes
// offsets rise, and fit the 63 bits of an application's version in the log.
const ROW_BITS = 36n;
const VERSION_BITS = 26n;

/** A position as one number. */
export function offsetOf({ version, inSnapshot, rows }: Position): bigint {
  if (BigInt(version) >> VERSION_BITS > 0n || BigInt(rows) >> ROW_BITS > 0n) {
    throw new DeltaError(
      "LIMIT_EXCEEDED",
      "A follower can count 2^26 versions, and 2^36 rows in each.",
      "Read the change feed by version.",
    );
  }
  return (((BigInt(version) << 1n) | BigInt(inSnapshot)) << ROW_BITS) | BigInt(rows);
}

/** The position that an offset stands for. */
export function positionOf(offset: bigint): Position {
  if (typeof offset !== "bigint" || offset < 0n || offset >> 63n > 0n) {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      `${offset} is not an offset.`,
      "Pass the bigint that came with a followed batch.",
    );
  }
  const high = offset >> ROW_BITS;
  return {
    version: Number(high >> 1n),
    inSnapshot: (high & 1n) === 1n,
    rows: Number(BigInt.asUintN(Number(ROW_BITS), offset)),
  };
}
