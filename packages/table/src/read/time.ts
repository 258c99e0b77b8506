import { DeltaError } from "@delta-kernel/kernel";
import { floorDiv, parseInstant } from "@delta-kernel/kernel/toolkit";

/** A time: a `Date`, milliseconds since 1970, or ISO 8601 text, which is in UTC unless it names an offset. */
export type Timestamp = Date | number | string;

/** A time as the kernel takes it. Text never goes through `Date`, which would read it in the machine's zone. */
export function toKernelTime(time: Timestamp | undefined): Date | number | undefined {
  if (typeof time !== "string") return time;
  const micros = parseInstant(time.trim());
  if (micros !== undefined) return Number(floorDiv(micros, 1000n));
  throw new DeltaError(
    "INVALID_ARGUMENT",
    `"${time}" is not a time.`,
    "Write it as 2024-01-31, 2024-01-31 10:00:00 or 2024-01-31T10:00:00.123+01:00.",
  );
}

/** A {@link Timestamp} as milliseconds since 1970. */
export function toMilliseconds(time: Timestamp): number {
  return Number(toKernelTime(time));
}
