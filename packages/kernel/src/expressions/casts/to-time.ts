import { type DataType, types } from "../../schema/types.js";
import { floorDiv, MICROS_PER_DAY } from "../../text/calendar.js";
import { powerOfTen } from "../../text/decimal.js";
import { isFloating, isIntegral, isTimestamp } from "../type-classes.js";
import { type Converter, unchanged } from "./converter.js";
import { dateOfText, timestampOfText } from "./time-text.js";
import { fitInteger, wholeOfDouble } from "./to-number.js";

export function dayOf(micros: bigint): number {
  return Number(floorDiv(micros, MICROS_PER_DAY));
}

export function toDate(from: DataType): Converter | undefined {
  if (from.kind === "string") return dateOfText;
  return isTimestamp(from) ? dayOf : undefined;
}

export function toTimestamp(from: DataType, to: DataType): Converter | undefined {
  const fit = (micros: bigint | undefined): number | bigint | undefined =>
    micros === undefined ? undefined : fitInteger(micros, types.long);
  if (isTimestamp(from)) return unchanged;
  if (from.kind === "string") return (value: string) => timestampOfText(value, to.kind === "timestamp");
  if (from.kind === "date") return (value: number) => fit(BigInt(value) * MICROS_PER_DAY);
  if (to.kind !== "timestamp") return undefined;
  if (isIntegral(from)) return (value: number | bigint) => fit(BigInt(value) * 1_000_000n);
  if (isFloating(from)) return (value: number) => fit(wholeOfDouble(value * 1e6));
  return from.kind === "decimal" ? (value: bigint) => fit((value * 1_000_000n) / powerOfTen(from.scale)) : undefined;
}
