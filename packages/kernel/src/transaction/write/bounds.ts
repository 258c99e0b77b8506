import type { DataType } from "../../schema/types.js";
import { daysFromCivil, floorDiv, MICROS_PER_DAY } from "../../text/calendar.js";
import { formatDate, formatTimestamp } from "../../text/datetime.js";
import { formatDecimal } from "../../text/decimal.js";
import { formatDouble } from "../../text/float.js";
import type { Value } from "../../vectors/vector.js";

const FIRST_DAY = daysFromCivil(1, 1, 1);
const LAST_DAY = daysFromCivil(9999, 12, 31);
const HIGHEST_ASCII = "\u007f";
const HIGHEST_CHARACTER = "\u{10ffff}";

/** A minimum or maximum as JSON, or `undefined` where no text would be safe for every reader to skip on. */
export function printBound(
  type: DataType,
  value: Value,
  side: "min" | "max",
  prefixLength: number,
): string | undefined {
  if (value === null) return undefined;
  switch (type.kind) {
    case "float":
    case "double":
      // A float is printed with a double's digits, so that the bound still holds if the column is widened.
      return Number.isFinite(value) ? formatDouble(value as number) : undefined;
    case "decimal":
      return formatDecimal(value as bigint, type.scale);
    case "string":
      return printString(value as string, side, prefixLength);
    case "date":
      return hasFourDigitYear(value as number) ? `"${formatDate(value as number)}"` : undefined;
    case "timestamp":
    case "timestamp_ntz":
      return printTimestamp(value as bigint, type.kind === "timestamp");
    default:
      return String(value);
  }
}

/** The protocol cuts both bounds down to milliseconds; readers allow for that in the maximum. */
function printTimestamp(micros: bigint, zoned: boolean): string | undefined {
  if (!hasFourDigitYear(Number(floorDiv(micros, MICROS_PER_DAY)))) return undefined;
  const text = formatTimestamp(floorDiv(micros, 1000n) * 1000n, { separator: "T", fractionDigits: 3 });
  return `"${text}${zoned ? "Z" : ""}"`;
}

function hasFourDigitYear(days: number): boolean {
  return days >= FIRST_DAY && days <= LAST_DAY;
}

function printString(text: string, side: "min" | "max", prefixLength: number): string | undefined {
  // Enough code units for twice the prefix in characters, without spreading a huge string.
  const characters = Array.from(text.slice(0, 4 * prefixLength + 2));
  const prefix = (length: number): string => characters.slice(0, length).join("");
  // Bytes that are not UTF-8 decode to this, which sorts elsewhere than they do.
  if (prefix(2 * prefixLength + 1).includes("\ufffd")) return undefined;
  if (characters.length <= prefixLength) return JSON.stringify(text);
  if (side === "min") return JSON.stringify(prefix(prefixLength));
  // A shortened maximum ends in a character above the one that it replaces.
  for (let length = prefixLength; length < Math.min(characters.length, 2 * prefixLength); length++) {
    const next = characters[length];
    if (next !== HIGHEST_CHARACTER)
      return JSON.stringify(prefix(length) + (next < HIGHEST_ASCII ? HIGHEST_ASCII : HIGHEST_CHARACTER));
  }
  return undefined;
}
