import { type ExactJson, JsonNumber, parseJsonExact } from "../../json/parse.js";
import { encodeBase64 } from "../../text/base64.js";
import { floorDiv } from "../../text/calendar.js";
import { formatDate, formatTimestamp } from "../../text/datetime.js";
import { fitsPrecision, formatDecimal, parseDecimal } from "../../text/decimal.js";
import { formatDouble, formatFloat } from "../../text/float.js";
import type { VariantNode } from "./node.js";

const SMALL_INTEGERS = [
  ["byte", 8],
  ["short", 16],
  ["integer", 32],
] as const;

/** The variant of JSON text, with the types that Spark's `parse_json` chooses. */
export function variantFromJson(text: string): VariantNode {
  return nodeOf(parseJsonExact(text));
}

function nodeOf(json: ExactJson): VariantNode {
  if (json === null) return { kind: "null" };
  if (typeof json === "boolean") return { kind: "boolean", value: json };
  if (typeof json === "string") return { kind: "string", value: json };
  if (json instanceof JsonNumber) return numberNode(json.text);
  if (Array.isArray(json)) return { kind: "array", elements: json.map(nodeOf) };
  return { kind: "object", fields: new Map([...json].map(([key, field]) => [key, nodeOf(field)])) };
}

function numberNode(text: string): VariantNode {
  const exact = /[eE]/.test(text) ? undefined : parseDecimal(text);
  if (!exact || exact.scale > 38 || !fitsPrecision(exact.unscaled, 38)) return { kind: "double", value: Number(text) };
  const { unscaled, scale } = exact;
  if (scale > 0 || BigInt.asIntN(64, unscaled) !== unscaled) return { kind: "decimal", unscaled, scale };
  const small = SMALL_INTEGERS.find(([, bits]) => BigInt.asIntN(bits, unscaled) === unscaled);
  return small ? { kind: small[0], value: Number(unscaled) } : { kind: "long", value: unscaled };
}

/** A variant as JSON text, spelt as by Spark's `to_json` in the time zone UTC. */
export function variantToJson(node: VariantNode): string {
  switch (node.kind) {
    case "null":
      return "null";
    case "array":
      return `[${node.elements.map(variantToJson).join(",")}]`;
    case "object":
      return `{${[...node.fields].map(([key, field]) => `${JSON.stringify(key)}:${variantToJson(field)}`).join(",")}}`;
    case "string":
      return JSON.stringify(node.value);
    case "decimal":
      return withoutTrailingZeros(formatDecimal(node.unscaled, node.scale));
    case "float":
    case "double": {
      const text = node.kind === "float" ? formatFloat(node.value) : formatDouble(node.value);
      return Number.isFinite(node.value) ? text : `"${text}"`;
    }
    case "binary":
      return `"${encodeBase64(node.value)}"`;
    case "uuid": {
      const hex = Array.from(node.value, (byte) => byte.toString(16).padStart(2, "0")).join("");
      return `"${hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")}"`;
    }
    case "date":
      return `"${formatDate(node.value)}"`;
    case "time":
      return `"${formatTimestamp(node.value).slice("1970-01-01T".length)}"`;
    case "timestamp":
    case "timestamp_ntz":
      return `"${formatNanos(node.value * 1000n)}${node.kind === "timestamp" ? "+00:00" : ""}"`;
    case "timestamp_nanos":
    case "timestamp_ntz_nanos":
      return `"${formatNanos(node.value)}${node.kind === "timestamp_nanos" ? "+00:00" : ""}"`;
    default:
      return String(node.value);
  }
}

function formatNanos(nanos: bigint): string {
  const micros = floorDiv(nanos, 1000n);
  const rest = String(nanos - micros * 1000n).padStart(3, "0");
  return withoutTrailingZeros(formatTimestamp(micros, { separator: " ", fractionDigits: 6 }) + rest);
}

function withoutTrailingZeros(text: string): string {
  return text.includes(".") ? text.replace(/\.?0+$/, "") : text;
}
