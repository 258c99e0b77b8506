import { type DataType, type DecimalType, types } from "@delta-kernel/kernel";

/** The most rows that a chunk holds. */
export const CHUNK_ROWS = 2048;

/** The longest string that DuckDB keeps inside a vector. */
export const INLINE_BYTES = 12;

/** How many bytes DuckDB gives a decimal. */
export function decimalWidth({ precision }: DecimalType): 2 | 4 | 8 | 16 {
  if (precision <= 4) return 2;
  if (precision <= 9) return 4;
  return precision <= 18 ? 8 : 16;
}

/** The types of the children of a struct or variant. */
export function structChildren(type: DataType): DataType[] {
  return type.kind === "struct" ? type.fields.map((field) => field.type) : [types.binary, types.binary];
}
