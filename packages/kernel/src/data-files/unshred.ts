import { DeltaError } from "../errors/delta-error.js";
import type { DataType, StructType } from "../schema/types.js";
import { bytesAt, isValid, valueReader } from "../vectors/access.js";
import { BytesBuilder } from "../vectors/bytes-builder.js";
import { decodeVariant } from "../vectors/variant/decode.js";
import { encodeVariant } from "../vectors/variant/encode.js";
import type { VariantNode } from "../vectors/variant/node.js";
import type { StructVector, Vector } from "../vectors/vector.js";

/** Rebuilds the value in a row. `undefined` means that there is none: an object lacks that field. */
type Rebuild = (row: number, metadata: Uint8Array) => VariantNode | undefined;

const VARIANT_NULL: VariantNode = { kind: "null" };

function malformed(problem: string): DeltaError {
  return new DeltaError("INVALID_VALUE", `A shredded variant ${problem}.`, "Check the program that wrote it.");
}

function part(group: StructVector, type: StructType, name: string): { vector: Vector; type: DataType } | undefined {
  const index = type.fields.findIndex((field) => field.name === name);
  return index < 0 ? undefined : { vector: group.children[index], type: type.fields[index].type };
}

/**
 * Makes a `variant` vector of a Parquet variant group, which has `metadata` and one or both of `value` and
 * `typed_value`, by the Parquet specification of variant shredding.
 */
export function unshredVariant(group: StructVector, stored: StructType): StructVector {
  const { length, validity } = group;
  const metadata = part(group, stored, "metadata")?.vector;
  const value = part(group, stored, "value")?.vector;
  if (metadata?.layout !== "bytes") throw malformed("has no metadata");
  const typed = part(group, stored, "typed_value")?.vector;
  const hasBothParts = (row: number): boolean => value !== undefined && isValid(value, row) && isValid(metadata, row);
  const isWhole = (row: number): boolean => hasBothParts(row) && (typed === undefined || !isValid(typed, row));
  let row = 0;
  while (row < length && (!isValid(group, row) || isWhole(row))) row++;
  if (row === length && value) return { layout: "struct", length, validity, children: [metadata, value] };

  const rebuild = groupRebuilder(group, stored);
  const builders = [new BytesBuilder(), new BytesBuilder()];
  const partsAt = (at: number): readonly (Uint8Array | null)[] => {
    if (!isValid(group, at)) return [null, null];
    if (value?.layout === "bytes" && isWhole(at)) return [bytesAt(metadata, at), bytesAt(value, at)];
    return encodeVariant(rebuild(at, bytesAt(metadata, at)) ?? VARIANT_NULL);
  };
  for (row = 0; row < length; row++) {
    for (const [index, bytes] of partsAt(row).entries()) builders[index].append(bytes);
  }
  return { layout: "struct", length, validity, children: builders.map((builder) => builder.finish()) };
}

function groupRebuilder(group: Vector, type: DataType): Rebuild {
  if (group.layout !== "struct" || type.kind !== "struct") throw malformed("has a field that is not a group");
  const value = part(group, type, "value")?.vector;
  if (value !== undefined && value.layout !== "bytes") throw malformed("has a value that is not binary");
  const typed = part(group, type, "typed_value");
  const rebuildTyped = typed && typedRebuilder(typed.vector, typed.type);
  return (row, metadata) => {
    const rest = value && isValid(value, row) ? decodeVariant(metadata, bytesAt(value, row)) : undefined;
    const shredded = typed && isValid(typed.vector, row) ? rebuildTyped?.(row, metadata) : undefined;
    if (rest === undefined || shredded === undefined) return rest ?? shredded;
    if (rest.kind !== "object" || shredded.kind !== "object") throw malformed("has two values in one place");
    return { kind: "object", fields: new Map([...rest.fields, ...shredded.fields]) };
  };
}

function typedRebuilder(vector: Vector, type: DataType): Rebuild {
  if (vector.layout === "struct" && type.kind === "struct") return objectRebuilder(vector, type);
  if (vector.layout === "list" && type.kind === "array") {
    const element = groupRebuilder(vector.elements, type.element);
    const { offsets } = vector;
    return (row, metadata) => {
      const length = offsets[row + 1] - offsets[row];
      const elements = Array.from({ length }, (_, index) => element(offsets[row] + index, metadata) ?? VARIANT_NULL);
      return { kind: "array", elements };
    };
  }
  if (type.kind === "map" || type.kind === "variant") throw malformed(`has a typed value of type ${type.kind}`);
  const read = valueReader(vector, type);
  if (type.kind === "decimal") return (row) => ({ kind: "decimal", unscaled: read(row) as bigint, scale: type.scale });
  // The other types have the same names and values in a variant as in a table.
  return (row) => ({ kind: type.kind, value: read(row) }) as VariantNode;
}

function objectRebuilder(vector: StructVector, type: StructType): Rebuild {
  const rebuilders = type.fields.map((field, index) => groupRebuilder(vector.children[index], field.type));
  return (row, metadata) => {
    const fields = new Map<string, VariantNode>();
    for (const [index, rebuild] of rebuilders.entries()) {
      const node = rebuild(row, metadata);
      if (node !== undefined) fields.set(type.fields[index].name, node);
    }
    return { kind: "object", fields };
  };
}
