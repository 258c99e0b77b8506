/** Error codes of writing rows, and of creating and altering tables. */
export const WRITING_CODES = {
  TABLE_EXISTS: "There is already a table at the location.",
  SCHEMA_MISMATCH: "The data's columns or types do not match the table's.",
  PARTITIONING_MISMATCH: "A write names other partition or clustering columns than the table has.",
  INVALID_VALUE: "A value does not fit its column.",
  NOT_NULL_VIOLATED: "A row has a null where the schema allows none.",
  CONSTRAINT_VIOLATED: "A row breaks a CHECK constraint or an invariant.",
  STRING_TOO_LONG: "A string is longer than its CHAR or VARCHAR column allows.",
  GENERATED_VALUE_MISMATCH: "A value given for a generated column differs from its expression's result.",
  IDENTITY_VALUE_NOT_ALLOWED: "A value was given for a column that is GENERATED ALWAYS AS IDENTITY.",
  IDENTITY_EXHAUSTED: "An identity column's next value does not fit in 64 bits.",
  REPLACE_WHERE_MISMATCH: "A new row lies outside the condition of an overwrite.",
  INVALID_TABLE_RULE: "A constraint, default, generated column or identity column is not well defined.",
  INVALID_ALTERATION: "A table cannot be altered in the requested way.",
  COLUMN_IN_USE: "A constraint, generated column or the partitioning depends on the column to change.",
  CONSTRAINT_EXISTS: "The table already has a constraint of that name.",
  CONSTRAINT_NOT_FOUND: "The table has no constraint of that name.",
} as const;
