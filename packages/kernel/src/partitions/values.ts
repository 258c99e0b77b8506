import { DeltaError, isDeltaError } from "../errors/delta-error.js";
import { castValue } from "../expressions/index.js";
import { type DataType, types } from "../schema/types.js";
import { formatDate, formatTimestamp } from "../text/datetime.js";
import { formatDecimal } from "../text/decimal.js";
import { formatDouble, formatFloat } from "../text/float.js";
import { compareBytes, decodeUtf8, encodeUtf8 } from "../text/utf8.js";
import type { Value } from "../vectors/vector.js";
import { NULL_DIRECTORY } from "./directory.js";

/**
 * The value that a partition's text in the log stands for, as Spark casts it. Empty text is null, and a timestamp
 * without an offset is in UTC. Throws `INVALID_PARTITION_VALUE` for text that does not fit the type.
 */
export function parsePartitionValue(text: string | null | undefined, type: DataType): Value {
  if (!text) return null;
  if (type.kind === "string") return text;
  // Some writers have put the name of the directory of nulls into the log.
  if (text === NULL_DIRECTORY && type.kind !== "binary") return null;
  try {
    return castValue(text, types.string, type);
  } catch (error) {
    if (!isDeltaError(error)) throw error;
    throw new DeltaError(
      "INVALID_PARTITION_VALUE",
      `The partition value ${JSON.stringify(text)} is not a valid ${type.kind}.`,
      "Check the program that wrote the file, or read a version from before it was added.",
      { cause: error, details: { value: text } },
    );
  }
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
