import { type DataType, types } from "../../schema/types.js";
import { compareUtf8 } from "../../text/utf8.js";
import { decodeVariant } from "../../vectors/variant/decode.js";
import { encodeVariant } from "../../vectors/variant/encode.js";
import { variantToJson } from "../../vectors/variant/json.js";
import type { VariantNode } from "../../vectors/variant/node.js";
import type { Value } from "../../vectors/vector.js";
import { isIntegral } from "../type-classes.js";
import { converterOf } from "./cast.js";
import { convert } from "./converter.js";

export function nodeOfVariant(value: Value): VariantNode {
  const [metadata, bytes] = value as readonly Uint8Array[];
  return decodeVariant(metadata, bytes);
}

/** Whether `type` has a counterpart in a variant. Structs and maps count only with `objects`. */
export function fitsVariant(type: DataType, objects: boolean): boolean {
  if (type.kind === "array") return fitsVariant(type.element, objects);
  if (type.kind === "map") return objects && type.key.kind === "string" && fitsVariant(type.value, objects);
  return type.kind !== "struct" || (objects && type.fields.every((field) => fitsVariant(field.type, objects)));
}

export function nodeOfValue(value: Value, type: DataType): VariantNode {
  if (value === null) return { kind: "null" };
  const parts = value as readonly Value[];
  if (isIntegral(type)) return smallestInteger(BigInt(value as number | bigint));
  switch (type.kind) {
    case "variant":
      return nodeOfVariant(value);
    case "decimal":
      return { kind: "decimal", unscaled: value as bigint, scale: type.scale };
    case "array":
      return { kind: "array", elements: parts.map((element) => nodeOfValue(element, type.element)) };
    case "struct":
      return objectOf(type.fields.map((field, index) => [field.name, nodeOfValue(parts[index], field.type)]));
    case "map":
      return objectOf((parts as readonly [string, Value][]).map(([key, item]) => [key, nodeOfValue(item, type.value)]));
    default:
      return { kind: type.kind, value } as VariantNode;
  }
}

function objectOf(fields: [string, VariantNode][]): VariantNode {
  return { kind: "object", fields: new Map(fields.sort(([a], [b]) => compareUtf8(a, b))) };
}

function smallestInteger(value: bigint): VariantNode {
  const fits = (bits: number): boolean => BigInt.asIntN(bits, value) === value;
  if (!fits(32)) return { kind: "long", value };
  return { kind: fits(8) ? "byte" : fits(16) ? "short" : "integer", value: Number(value) };
}

/** A variant as a value of `type`, or `undefined`. If `lenient`, the parts that do not convert are null. */
export function valueOfNode(node: VariantNode, type: DataType, lenient: boolean): Value | undefined {
  if (type.kind === "variant") return encodeVariant(node);
  if (node.kind === "null") return null;
  if (node.kind !== "array" && node.kind !== "object") return valueOfScalar(node, type);
  if (type.kind === "string") return variantToJson(node);
  let failed = false;
  const part = (child: VariantNode | undefined, childType: DataType): Value => {
    const value = child ? valueOfNode(child, childType, lenient) : null;
    failed ||= value === undefined && !lenient;
    return value ?? null;
  };
  let parts: Value[] | undefined;
  if (node.kind === "array") {
    if (type.kind === "array") parts = node.elements.map((element) => part(element, type.element));
  } else if (type.kind === "struct") parts = type.fields.map((field) => part(node.fields.get(field.name), field.type));
  else if (type.kind === "map") parts = [...node.fields].map(([key, item]) => [key, part(item, type.value)]);
  return failed ? undefined : parts;
}

function valueOfScalar(
  node: Exclude<VariantNode, { kind: "null" | "array" | "object" }>,
  to: DataType,
): Value | undefined {
  const cast = (value: Value, from: DataType): Value | undefined => {
    const converter = converterOf(from, to, false);
    return converter && convert(converter, value);
  };
  switch (node.kind) {
    case "decimal": {
      let { unscaled, scale } = node;
      for (; scale > 0 && unscaled % 10n === 0n; scale--) unscaled /= 10n;
      return cast(unscaled, types.decimal(38, scale));
    }
    case "uuid":
    case "time":
    case "timestamp_nanos":
    case "timestamp_ntz_nanos":
      return to.kind === "string" ? variantToJson(node).slice(1, -1) : undefined;
    default:
      return cast(node.value, { kind: node.kind } as DataType);
  }
}
