/** Error codes of writing rows. */
export const WRITING_CODES = {
  TABLE_EXISTS: "There is already a table at the location.",
  SCHEMA_MISMATCH: "The data's columns or types do not match the table's.",
  INVALID_VALUE: "A value does not fit its column.",
} as const;
