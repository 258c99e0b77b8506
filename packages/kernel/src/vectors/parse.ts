import { isDeltaError } from "../errors/delta-error.js";
import type { DataType } from "../schema/types.js";
import { decodeBase64 } from "../text/base64.js";
import { parseDate, parseInstant, parseTimestamp } from "../text/datetime.js";
import { fitsPrecision, parseDecimal, rescaleExactly } from "../text/decimal.js";
import { parseFloating } from "../text/float.js";
import { encodeVariant } from "./variant/encode.js";
import { variantFromJson } from "./variant/json.js";
import type { Value } from "./vector.js";

const INTEGER_BITS = { byte: 8, short: 16, integer: 32 } as const;

/**
 * Reads what `valueToText` prints for a scalar or a variant. Gives `undefined` for text that is malformed, out of
 * range or would lose a decimal digit, and for arrays, maps and structs.
 */
export function textToValue(type: DataType, text: string): Value | undefined {
  switch (type.kind) {
    case "string":
      return text;
    case "boolean":
      return text === "true" ? true : text === "false" ? false : undefined;
    case "byte":
    case "short":
    case "integer": {
      const value = parseInteger(text, INTEGER_BITS[type.kind]);
      return value === undefined ? undefined : Number(value);
    }
    case "long":
      return parseInteger(text, 64);
    case "float":
    case "double": {
      const exact = parseFloating(text);
      const value = exact !== undefined && type.kind === "float" ? Math.fround(exact) : exact;
      return Number.isFinite(value) || !/\d/.test(text) ? value : undefined;
    }
    case "decimal": {
      const value = parseScaled(text, type.scale);
      return value !== undefined && fitsPrecision(value, type.precision) ? value : undefined;
    }
    case "binary":
      return decodeBase64(text);
    case "date":
      return parseDate(text);
    case "timestamp":
      return parseInstant(text);
    case "timestamp_ntz":
      return parseTimestamp(text)?.local;
    case "variant":
      return parseVariant(text);
    default:
      return undefined;
  }
}

function parseScaled(text: string, scale: number): bigint | undefined {
  const parsed = parseDecimal(text);
  return parsed && rescaleExactly(parsed.unscaled, parsed.scale, scale);
}

function parseInteger(text: string, bits: number): bigint | undefined {
  const value = parseScaled(text, 0);
  return value !== undefined && BigInt.asIntN(bits, value) === value ? value : undefined;
}

function parseVariant(text: string): Value | undefined {
  try {
    return encodeVariant(variantFromJson(text));
  } catch (error) {
    if (isDeltaError(error, "INVALID_JSON")) return undefined;
    throw error;
  }
}
