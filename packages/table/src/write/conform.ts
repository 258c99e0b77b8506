import {
  type ArrayType,
  type ColumnPath,
  type DataType,
  type Engine,
  fieldIndex,
  type MapType,
  type StructType,
  sameType,
} from "@delta-kernel/kernel";
import {
  type ListVector,
  type MapVector,
  nullVector,
  type StructVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import { type Conversion, compileCast } from "./casts.js";
import { incompatibleType, repeatedColumn, unknownColumn } from "./errors.js";
import { itemsOf } from "./items.js";
import type { CastRule } from "./options.js";

type CompilePart = (from: DataType, to: DataType, name: string) => Conversion;

/** For each field of `to`, the position in `from` of the field with its name, or -1. Every field of `from` must match. */
export function matchFields(from: StructType, to: StructType, path: ColumnPath): number[] {
  const sources = to.fields.map(() => -1);
  from.fields.forEach(({ name }, source) => {
    const target = fieldIndex(to, name);
    if (target < 0) throw unknownColumn([...path, name], to);
    if (sources[target] >= 0) throw repeatedColumn([...path, name]);
    sources[target] = source;
  });
  return sources;
}

/** Converts the column at `path` to its type in the table. Struct fields match by name, and missing ones are null. */
export function compileConversion(
  engine: Engine,
  from: DataType,
  to: DataType,
  path: ColumnPath,
  rule: CastRule = "safe",
): Conversion {
  if (sameType(from, to) || (from.kind === "string" && to.kind === "string")) return async (vector) => vector;
  if (from.kind === "void") return async (vector) => nullVector(to, vector.length);
  const part: CompilePart = (source, target, name) => compileConversion(engine, source, target, [...path, name], rule);
  if (from.kind === "struct" && to.kind === "struct") return structConversion(from, to, path, part);
  if (from.kind === "array" && to.kind === "array") return arrayConversion(from, to, part);
  if (from.kind === "map" && to.kind === "map") return mapConversion(from, to, part);
  if (to.kind === "void") throw incompatibleType(path, from, to);
  return compileCast(engine, from, to, path, rule);
}

function structConversion(from: StructType, to: StructType, path: ColumnPath, part: CompilePart): Conversion {
  const fields = matchFields(from, to, path).map((source, target) => {
    const { name, type } = to.fields[target];
    if (source < 0) return async (struct: StructVector): Promise<Vector> => nullVector(type, struct.length);
    const convert = part(from.fields[source].type, type, name);
    return (struct: StructVector): Promise<Vector> => convert(struct.children[source]);
  });
  return async (vector) => {
    const struct = vector as StructVector;
    const children: Vector[] = [];
    for (const field of fields) children.push(await field(struct));
    return { ...struct, children };
  };
}

function arrayConversion(from: ArrayType, to: ArrayType, part: CompilePart): Conversion {
  const convert = part(from.element, to.element, "element");
  return async (vector) => {
    const list = vector as ListVector;
    const items = itemsOf(list);
    return { ...list, offsets: items.offsets, elements: await convert(items.of(list.elements)) };
  };
}

function mapConversion(from: MapType, to: MapType, part: CompilePart): Conversion {
  const convertKeys = part(from.key, to.key, "key");
  const convertValues = part(from.value, to.value, "value");
  return async (vector) => {
    const map = vector as MapVector;
    const items = itemsOf(map);
    const keys = await convertKeys(items.of(map.keys));
    return { ...map, offsets: items.offsets, keys, values: await convertValues(items.of(map.values)) };
  };
}
