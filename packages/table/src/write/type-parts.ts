import { type DataType, type StructField, types } from "@delta-kernel/kernel";

/** The parts of a nested type, by the names that they have in a column path. */
export function partsOf(type: DataType): readonly StructField[] {
  if (type.kind === "array") return [types.field("element", type.element, { nullable: type.containsNull })];
  if (type.kind !== "map") return type.kind === "struct" ? type.fields : [];
  const value = types.field("value", type.value, { nullable: type.valueContainsNull });
  return [types.field("key", type.key, { nullable: false }), value];
}

/** The inverse of {@link partsOf}. */
export function withParts(type: DataType, parts: readonly StructField[]): DataType {
  if (type.kind === "array") return types.array(parts[0].type, parts[0].nullable);
  if (type.kind === "map") return types.map(parts[0].type, parts[1].type, parts[1].nullable);
  return type.kind === "struct" ? types.struct(parts) : type;
}

/** `type` with each of its own parts changed. */
export function mapParts(type: DataType, change: (part: StructField) => StructField): DataType {
  return withParts(type, partsOf(type).map(change));
}
