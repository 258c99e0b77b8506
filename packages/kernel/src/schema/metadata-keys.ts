import type { StructField } from "./types.js";

/** Keys of field metadata that the protocol, or Spark, gives a meaning. */
export const COLUMN_ID_KEY = "delta.columnMapping.id";
export const PHYSICAL_NAME_KEY = "delta.columnMapping.physicalName";
export const NESTED_IDS_KEY = "delta.columnMapping.nested.ids";
export const PARQUET_ID_KEY = "parquet.field.id";
export const PARQUET_NESTED_IDS_KEY = "parquet.field.nested.ids";
export const TYPE_CHANGES_KEY = "delta.typeChanges";
export const COLLATIONS_KEY = "__COLLATIONS";
export const CHAR_TYPE_KEY = "__CHAR_VARCHAR_TYPE_STRING";
export const DEFAULT_KEY = "CURRENT_DEFAULT";
export const GENERATION_KEY = "delta.generationExpression";
export const IDENTITY_START_KEY = "delta.identity.start";
export const IDENTITY_STEP_KEY = "delta.identity.step";

/** Whether the table gives a column a value when a write leaves it out: a default, a generated value or an identity. */
export function isFilledWhenAbsent(field: StructField): boolean {
  return [DEFAULT_KEY, GENERATION_KEY, IDENTITY_START_KEY].some((key) => key in field.metadata);
}
