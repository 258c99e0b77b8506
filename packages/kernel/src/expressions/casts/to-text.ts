import type { DataType } from "../../schema/types.js";
import { formatTimestamp } from "../../text/datetime.js";
import { formatDouble, formatFloat } from "../../text/float.js";
import { decodeUtf8 } from "../../text/utf8.js";
import { valueToText } from "../../vectors/print.js";
import type { Value } from "../../vectors/vector.js";

/** A value as `CAST(value AS STRING)` spells it. */
export function textOf(value: Value, type: DataType): string {
  if (value === null) return "null";
  const parts = value as readonly Value[];
  switch (type.kind) {
    case "float":
      return formatFloat(value as number);
    case "double":
      return formatDouble(value as number);
    case "binary":
      return decodeUtf8(value as Uint8Array);
    case "timestamp":
    case "timestamp_ntz":
      return formatTimestamp(value as bigint, { separator: " " });
    case "array":
      return `[${parts.map((element) => textOf(element, type.element)).join(", ")}]`;
    case "struct":
      return `{${type.fields.map((field, index) => textOf(parts[index], field.type)).join(", ")}}`;
    case "map": {
      const entries = parts as readonly (readonly Value[])[];
      return `{${entries.map(([key, item]) => `${textOf(key, type.key)} -> ${textOf(item, type.value)}`).join(", ")}}`;
    }
    default:
      return valueToText(type, value);
  }
}
