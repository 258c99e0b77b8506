import type { DataType } from "../schema/types.js";
import { encodeBase64 } from "../text/base64.js";
import { formatDate, formatTimestamp } from "../text/datetime.js";
import { formatDecimal } from "../text/decimal.js";
import { shortestFloat } from "../text/float.js";
import { decodeVariant } from "./variant/decode.js";
import { variantToJson } from "./variant/json.js";
import type { Value } from "./vector.js";

/** How {@link valueToJson} treats null fields. */
export interface JsonPrintOptions {
  /** Leaves out the fields of structs that are null, as the log does. */
  readonly omitNullFields?: boolean;
}

/**
 * A value as text that loses nothing: every digit of a number, ISO dates and timestamps, Base64 for binary, and JSON
 * for nested values and variants.
 */
export function valueToText(type: DataType, value: Value): string {
  if (value === null) return "null";
  switch (type.kind) {
    case "float":
    case "double":
      if (Object.is(value, -0)) return "-0.0";
      return String(type.kind === "float" ? shortestFloat(value as number) : value);
    case "decimal":
      return formatDecimal(value as bigint, type.scale);
    case "binary":
      return encodeBase64(value as Uint8Array);
    case "date":
      return formatDate(value as number);
    case "timestamp":
      return formatTimestamp(value as bigint, { suffix: "Z" });
    case "timestamp_ntz":
      return formatTimestamp(value as bigint);
    case "array":
    case "map":
    case "struct":
    case "variant":
      return valueToJson(type, value);
    default:
      return String(value);
  }
}

/** A value as JSON that loses nothing. What JSON has no literal for is a string, spelt as by {@link valueToText}. */
export function valueToJson(type: DataType, value: Value, options: JsonPrintOptions = {}): string {
  if (value === null) return "null";
  const parts = value as readonly Value[];
  switch (type.kind) {
    case "array":
      return `[${parts.map((element) => valueToJson(type.element, element, options)).join(",")}]`;
    case "map": {
      const entries = (parts as readonly (readonly Value[])[]).map(
        ([key, item]) => `${JSON.stringify(valueToText(type.key, key))}:${valueToJson(type.value, item, options)}`,
      );
      return `{${entries.join(",")}}`;
    }
    case "struct": {
      let fields = "";
      for (const [index, field] of type.fields.entries()) {
        if (parts[index] === null && options.omitNullFields) continue;
        fields += `${fields && ","}${JSON.stringify(field.name)}:${valueToJson(field.type, parts[index], options)}`;
      }
      return `{${fields}}`;
    }
    case "variant":
      return variantToJson(decodeVariant(parts[0] as Uint8Array, parts[1] as Uint8Array));
    case "string":
      return JSON.stringify(value);
    case "binary":
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return `"${valueToText(type, value)}"`;
    default:
      return typeof value === "number" && !Number.isFinite(value) ? `"${value}"` : valueToText(type, value);
  }
}
