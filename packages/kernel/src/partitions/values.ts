import { DeltaError } from "../errors/delta-error.js";
import type { DataType, DecimalType } from "../schema/types.js";
import { formatDate, formatTimestamp, parseDate, parseInstant, parseTimestamp } from "../text/datetime.js";
import { fitsPrecision, formatDecimal, parseDecimal, rescaleDecimal } from "../text/decimal.js";
import { formatDouble, formatFloat, parseFloating } from "../text/float.js";
import { compareBytes, decodeUtf8, encodeUtf8 } from "../text/utf8.js";
import type { Value } from "../vectors/vector.js";

const INTEGER = /^[+-]?\d{1,40}$/;
const BITS = { byte: 8, short: 16, integer: 32, long: 64 } as const;

/**
 * The value that a partition's text in the log stands for. Empty text is null, and a timestamp without an offset is
 * in UTC. Throws `INVALID_PARTITION_VALUE` for text that does not fit the type.
 */
export function parsePartitionValue(text: string | null | undefined, type: DataType): Value {
  const value = tryParsePartitionValue(text, type);
  if (value !== undefined) return value;
  throw new DeltaError(
    "INVALID_PARTITION_VALUE",
    `The partition value ${JSON.stringify(text)} is not a valid ${type.kind}.`,
    "Check the program that wrote the file, or read a version from before it was added.",
    { details: { value: String(text) } },
  );
}

/** Like {@link parsePartitionValue}, but `undefined` for text that does not fit. */
export function tryParsePartitionValue(text: string | null | undefined, type: DataType): Value | undefined {
  if (!text) return null;
  switch (type.kind) {
    case "string":
      return text;
    case "binary":
      return encodeUtf8(text);
    case "boolean":
      return /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
    case "byte":
    case "short":
    case "integer":
    case "long":
      return parseInteger(text, BITS[type.kind]);
    case "float": {
      const value = parseFloating(text);
      return value === undefined ? undefined : Math.fround(value);
    }
    case "double":
      return parseFloating(text);
    case "decimal":
      return parseScaled(text, type);
    case "date":
      return parseDate(text);
    case "timestamp":
      return parseInstant(text);
    case "timestamp_ntz":
      return parseTimestamp(text)?.local;
    default:
      return undefined;
  }
}

function parseInteger(text: string, bits: number): number | bigint | undefined {
  if (!INTEGER.test(text)) return undefined;
  const value = BigInt(text);
  if (BigInt.asIntN(bits, value) !== value) return undefined;
  return bits === 64 ? value : Number(value);
}

function parseScaled(text: string, type: DecimalType): bigint | undefined {
  const parsed = parseDecimal(text);
  if (!parsed) return undefined;
  const unscaled = rescaleDecimal(parsed.unscaled, parsed.scale, type.scale);
  return fitsPrecision(unscaled, type.precision) ? unscaled : undefined;
}

/** A partition value as the log spells it. Empty strings and bytes are null, as readers take them to be. */
export function formatPartitionValue(value: Value, type: DataType): string | null {
  if (value === null) return null;
  switch (type.kind) {
    case "float":
      return formatFloat(value as number);
    case "double":
      return formatDouble(value as number);
    case "decimal":
      return formatDecimal(value as bigint, type.scale);
    case "binary":
      return formatBinary(value as Uint8Array) || null;
    case "date":
      return formatDate(value as number);
    case "timestamp":
      return formatTimestamp(value as bigint, { fractionDigits: 6, suffix: "Z" });
    case "timestamp_ntz":
      return formatTimestamp(value as bigint, { fractionDigits: 6, separator: " " });
    case "array":
    case "map":
    case "struct":
    case "variant":
      throw new DeltaError(
        "UNSUPPORTED_TYPE",
        `A ${type.kind} cannot be a partition value.`,
        "Partition by another column.",
      );
    default:
      return String(value) || null;
  }
}

/** Readers take the text's UTF-8 bytes as the value, so other bytes have no spelling. */
function formatBinary(bytes: Uint8Array): string {
  const text = decodeUtf8(bytes);
  if (compareBytes(encodeUtf8(text), bytes) === 0) return text;
  throw new DeltaError(
    "INVALID_VALUE",
    "A binary partition value is not valid UTF-8, so the log cannot hold it.",
    "Partition by a hexadecimal or Base64 form of the column.",
  );
}
